/** Decides how a generated class finds its answers. Nothing here writes Java. */
@NullMarked
package dev.precast.processor.strategy;

import org.jspecify.annotations.NullMarked;
