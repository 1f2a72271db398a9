/** Git's ignore rules. Git works on bytes, so rules and names are strings of one char a byte. */
@NullMarked
package dev.precast.engine.internal.ignore;

import org.jspecify.annotations.NullMarked;
