/** Templates, which read a text into typed fields and write it back. */
@NullMarked
package dev.precast.engine.template;

import org.jspecify.annotations.NullMarked;
