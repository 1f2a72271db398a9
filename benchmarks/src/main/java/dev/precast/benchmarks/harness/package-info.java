/** What all suites share: running JMH and other programs, and reporting. */
@NullMarked
package dev.precast.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
