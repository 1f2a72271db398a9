/** Facts about an expression that let it be matched without an automaton. */
@NullMarked
package dev.precast.engine.internal.shape;

import org.jspecify.annotations.NullMarked;
