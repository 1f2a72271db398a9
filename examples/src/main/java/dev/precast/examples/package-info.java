/** Small programs that use Precast as any project would. {@code Tour} runs them all. */
@NullMarked
package dev.precast.examples;

import org.jspecify.annotations.NullMarked;
