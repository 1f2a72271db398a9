/** Compile errors: their wording, the annotation value that each lands on, and their printing. */
@NullMarked
package dev.precast.processor.report;

import org.jspecify.annotations.NullMarked;
