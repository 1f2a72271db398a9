/** Times reading texts into fields, and writing them back. */
@NullMarked
package dev.precast.benchmarks.template;

import org.jspecify.annotations.NullMarked;
