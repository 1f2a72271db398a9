/** Facts about a pattern that let it be matched without an automaton. */
@NullMarked
package dev.precast.processor.plan.shape;

import org.jspecify.annotations.NullMarked;
