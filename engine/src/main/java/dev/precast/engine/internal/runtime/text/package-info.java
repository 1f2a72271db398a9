/** Functions on texts that the engine calls and the processor pastes into generated code. */
@NullMarked
package dev.precast.engine.internal.runtime.text;

import org.jspecify.annotations.NullMarked;
