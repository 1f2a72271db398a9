/** Bash's brace expansion. Start at {@link dev.precast.engine.brace.Braces}. */
@NullMarked
package dev.precast.engine.brace;

import org.jspecify.annotations.NullMarked;
