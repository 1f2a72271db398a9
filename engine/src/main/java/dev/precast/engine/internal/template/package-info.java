/**
 * Templates as a whole: the choice between parse steps and the general reader, the fix for an
 * ambiguity, and reading and writing at run time.
 */
@NullMarked
package dev.precast.engine.internal.template;

import org.jspecify.annotations.NullMarked;
