/** Proves that a template has one reading, and chooses how it is read. */
@NullMarked
package dev.precast.engine.internal.template.compile;

import org.jspecify.annotations.NullMarked;
