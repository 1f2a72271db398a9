/** Reads and writes the texts of a compiled template at run time. */
@NullMarked
package dev.precast.engine.internal.template.run;

import org.jspecify.annotations.NullMarked;
