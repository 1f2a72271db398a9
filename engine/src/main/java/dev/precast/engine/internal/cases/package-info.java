/** The inside of a {@code Match}: what its cases ask of a value, and which is the most specific. */
@NullMarked
package dev.precast.engine.internal.cases;

import org.jspecify.annotations.NullMarked;
