/** Matches simple globs and wildcards with the searches of {@link String}, and no automaton. */
@NullMarked
package dev.precast.engine.internal.search;

import org.jspecify.annotations.NullMarked;
