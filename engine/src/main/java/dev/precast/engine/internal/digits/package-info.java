/** The one range algorithm: it spells a range of numbers as a pattern of digits. */
@NullMarked
package dev.precast.engine.internal.digits;

import org.jspecify.annotations.NullMarked;
