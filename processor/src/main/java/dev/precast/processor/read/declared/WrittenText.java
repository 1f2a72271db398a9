package dev.precast.processor.read.declared;

import dev.precast.processor.report.Location;

/** A string from an annotation, with the place that an error about it belongs on. */
public record WrittenText(String text, Location location) {}
