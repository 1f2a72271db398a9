/** What templates need at run time. The processor pastes it into generated code. */
@NullMarked
package dev.precast.engine.internal.runtime.template;

import org.jspecify.annotations.NullMarked;
