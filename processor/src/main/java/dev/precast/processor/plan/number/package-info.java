/** How generated code reads a number. */
@NullMarked
package dev.precast.processor.plan.number;

import org.jspecify.annotations.NullMarked;
