/** The engine's limits, and the catalogue of reasons for refusing a pattern. */
@NullMarked
package dev.precast.engine.internal.error;

import org.jspecify.annotations.NullMarked;
