/** Globs for paths, and wildcards for any text. Both match in time linear in the text. */
@NullMarked
package dev.precast.engine.glob;

import org.jspecify.annotations.NullMarked;
