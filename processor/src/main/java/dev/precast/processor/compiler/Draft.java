package dev.precast.processor.compiler;

import dev.precast.processor.model.JavaSource;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.List;

/**
 * What one reading of an annotation came to, before anything is written.
 *
 * @param sources none if there are errors, or the annotation has no class
 */
record Draft(Location annotation, Findings findings, List<JavaSource> sources) {}
