/** The parsers of braces, fills and number ranges. Each turns text into an expression tree. */
@NullMarked
package dev.precast.engine.internal.parse;

import org.jspecify.annotations.NullMarked;
