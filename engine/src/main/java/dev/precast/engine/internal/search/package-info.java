/** Which globs and wildcards need no automaton, and matching them with string searches. */
@NullMarked
package dev.precast.engine.internal.search;

import org.jspecify.annotations.NullMarked;
