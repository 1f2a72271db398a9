/**
 * Runs a walk: reads directories, on one thread or several, and decides on each entry. The type of
 * an entry is a parameter {@code E}, so that the public type is made directly and is not known
 * here.
 */
@NullMarked
package dev.precast.engine.internal.traversal;

import org.jspecify.annotations.NullMarked;
