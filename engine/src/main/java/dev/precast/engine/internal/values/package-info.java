/** Reads an expression tree as a list: its size, its i-th value and the index of a value. */
@NullMarked
package dev.precast.engine.internal.values;

import org.jspecify.annotations.NullMarked;
