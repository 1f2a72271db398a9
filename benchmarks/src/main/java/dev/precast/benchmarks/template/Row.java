package dev.precast.benchmarks.template;

import java.util.function.Supplier;

/** A line of the report. Its task is built on demand, since a forked JVM needs only one. */
record Row(String name, Supplier<Task<?>> task) {}
