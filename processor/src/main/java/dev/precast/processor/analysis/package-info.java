/** Questions about patterns that both reading and planning ask. */
@NullMarked
package dev.precast.processor.analysis;

import org.jspecify.annotations.NullMarked;
