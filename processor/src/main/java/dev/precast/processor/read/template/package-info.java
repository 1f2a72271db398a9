/** Binds the fields of a template to Java types. */
@NullMarked
package dev.precast.processor.read.template;

import org.jspecify.annotations.NullMarked;
