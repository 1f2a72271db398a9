/** Turns a model into a finished plan: every choice made, every table built. It writes no Java. */
@NullMarked
package dev.precast.processor.plan;

import org.jspecify.annotations.NullMarked;
