/** Reads directories that may change under a walk, and tells the walk when to stop. */
@NullMarked
package dev.precast.engine.internal.traversal;

import org.jspecify.annotations.NullMarked;
