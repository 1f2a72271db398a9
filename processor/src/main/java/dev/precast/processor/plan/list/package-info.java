/** A list as the parts that generated code indexes and searches. */
@NullMarked
package dev.precast.processor.plan.list;

import org.jspecify.annotations.NullMarked;
