/** All contact with the compiler: its rounds, elements and messages, and the {@code Filer}. */
@NullMarked
package dev.precast.processor.compiler;

import org.jspecify.annotations.NullMarked;
