/** The forms of the Java types that a template reads by itself: numbers, ids, dates and times. */
@NullMarked
package dev.precast.engine.internal.template.form;

import org.jspecify.annotations.NullMarked;
