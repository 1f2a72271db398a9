/** The expression tree that every syntax is parsed into, and the values at its leaves. */
@NullMarked
package dev.precast.engine.internal.expr;

import org.jspecify.annotations.NullMarked;
