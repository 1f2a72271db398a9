/** What the user is told: the wording of each error, its fix, and the value that it lands on. */
@NullMarked
package dev.precast.processor.report;

import org.jspecify.annotations.NullMarked;
