/** What an annotation asks for, validated and free of the compiler's types. */
@NullMarked
package dev.precast.processor.model;

import org.jspecify.annotations.NullMarked;
