package dev.precast.engine.internal.template.steps;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Properties;

/** An end of a text. */
public enum Side {
  START,
  END;

  public Side opposite() {
    return this == START ? END : START;
  }

  /** Returns the characters that a text can have at this end. */
  CharSet nearOf(Properties properties) {
    return this == START ? properties.firsts() : properties.lasts();
  }
}
