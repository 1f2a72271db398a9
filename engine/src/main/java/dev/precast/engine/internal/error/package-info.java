/** The catalogue of reasons for refusing a pattern, and the checks that all parsers make. */
@NullMarked
package dev.precast.engine.internal.error;

import org.jspecify.annotations.NullMarked;
