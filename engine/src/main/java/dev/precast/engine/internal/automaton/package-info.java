/** Matches in time linear in the text: lazily at run time, or as tables for generated code. */
@NullMarked
package dev.precast.engine.internal.automaton;

import org.jspecify.annotations.NullMarked;
