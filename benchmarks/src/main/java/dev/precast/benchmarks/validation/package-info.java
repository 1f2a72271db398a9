/** Generated constraints against {@code @Pattern}, both under Hibernate Validator. */
@NullMarked
package dev.precast.benchmarks.validation;

import org.jspecify.annotations.NullMarked;
