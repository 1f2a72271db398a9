/** The parser of wildcards: {@code *}, {@code ?} and a leading {@code !}. */
@NullMarked
package dev.precast.engine.internal.wildcard;

import org.jspecify.annotations.NullMarked;
