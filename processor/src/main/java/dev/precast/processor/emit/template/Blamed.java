package dev.precast.processor.emit.template;

import dev.precast.processor.emit.text.Region;

/**
 * The expressions for the ends of the text that a message quotes. They run only after a mismatch.
 */
record Blamed(Object from, Object to) {
  static Blamed of(Region region) {
    return new Blamed(region.from(), region.to());
  }
}
