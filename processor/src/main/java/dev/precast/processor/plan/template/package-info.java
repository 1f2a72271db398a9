/** How generated code reads the fields of a template, and finds their borders. */
@NullMarked
package dev.precast.processor.plan.template;

import org.jspecify.annotations.NullMarked;
