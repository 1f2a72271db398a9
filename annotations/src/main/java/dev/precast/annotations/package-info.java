/**
 * Annotations that make the compiler generate a lookup class.
 *
 * <p>They go on a type or a field. The generated class lands in the same package and is public when
 * the annotated element is. It is named {@code NetPort} for a field {@code Net.PORT}, {@code
 * PortLookup} for a type {@code Port} and {@code NetPortLookup} for a nested type {@code Net.Port}.
 * It needs nothing but {@code java.base} at run time.
 */
package dev.precast.annotations;
