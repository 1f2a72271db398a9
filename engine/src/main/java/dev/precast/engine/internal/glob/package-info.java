/** What a glob means: its syntax tree as expressions, and a list of globs as rules. */
@NullMarked
package dev.precast.engine.internal.glob;

import org.jspecify.annotations.NullMarked;
