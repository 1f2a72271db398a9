/** What all patterns share, and matching that is built from other matchers. */
@NullMarked
package dev.precast.engine.match;

import org.jspecify.annotations.NullMarked;
