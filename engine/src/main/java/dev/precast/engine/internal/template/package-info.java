/**
 * Templates: their parser, the choice of how a text is divided into fields, the proof that it can
 * be divided in one way only, and reading and writing at run time.
 */
@NullMarked
package dev.precast.engine.internal.template;

import org.jspecify.annotations.NullMarked;
