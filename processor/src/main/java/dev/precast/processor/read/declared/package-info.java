/** What readers know of the user's source: declarations, types and annotations. */
@NullMarked
package dev.precast.processor.read.declared;

import org.jspecify.annotations.NullMarked;
