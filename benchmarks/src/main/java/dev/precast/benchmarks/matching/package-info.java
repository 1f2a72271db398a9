/** Generated matchers against the usual ways to do the same, on the same inputs. */
@NullMarked
package dev.precast.benchmarks.matching;

import org.jspecify.annotations.NullMarked;
