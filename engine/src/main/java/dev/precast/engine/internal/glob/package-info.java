/**
 * The parser of globs. A pattern becomes tokens, the braces that change its structure are spelled
 * out, and what remains is parsed one path segment at a time.
 */
@NullMarked
package dev.precast.engine.internal.glob;

import org.jspecify.annotations.NullMarked;
