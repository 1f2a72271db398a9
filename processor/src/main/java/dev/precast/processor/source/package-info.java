/** The craft of writing Java source: literals, Javadoc and documented members. */
@NullMarked
package dev.precast.processor.source;

import org.jspecify.annotations.NullMarked;
