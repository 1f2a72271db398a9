/** What a walk's patterns say about each directory and its entries. */
@NullMarked
package dev.precast.engine.internal.walk;

import org.jspecify.annotations.NullMarked;
