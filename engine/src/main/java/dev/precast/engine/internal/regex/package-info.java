/** Writes an expression tree as regex text. */
@NullMarked
package dev.precast.engine.internal.regex;

import org.jspecify.annotations.NullMarked;
