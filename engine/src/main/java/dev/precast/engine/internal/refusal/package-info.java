/** What all refusals share: the limits, and the form of a message. */
@NullMarked
package dev.precast.engine.internal.refusal;

import org.jspecify.annotations.NullMarked;
