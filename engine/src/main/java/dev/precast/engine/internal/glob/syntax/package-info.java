/**
 * The parser of globs. A pattern becomes tokens, the braces that change its structure are spelled
 * out as variants, and each path segment of a variant becomes a tree of nodes.
 */
@NullMarked
package dev.precast.engine.internal.glob.syntax;

import org.jspecify.annotations.NullMarked;
