/** Finds files by glob on any file system, with git's ignore rules on request. */
@NullMarked
package dev.precast.engine.files;

import org.jspecify.annotations.NullMarked;
