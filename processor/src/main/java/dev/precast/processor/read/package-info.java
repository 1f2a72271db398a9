/** Turns an annotation's values into a model. It asks the engine, and reports every slip. */
@NullMarked
package dev.precast.processor.read;

import org.jspecify.annotations.NullMarked;
