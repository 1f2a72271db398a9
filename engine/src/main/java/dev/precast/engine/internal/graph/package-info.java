/** The inside of a {@code RegexGraph}: checks its nodes, walks it, and writes it as one regex. */
@NullMarked
package dev.precast.engine.internal.graph;

import org.jspecify.annotations.NullMarked;
