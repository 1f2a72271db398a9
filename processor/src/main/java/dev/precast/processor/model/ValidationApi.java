package dev.precast.processor.model;

import java.util.Locale;

/** The packages that Bean Validation has had. Where both are there, the first is used. */
public enum ValidationApi {
  JAKARTA,
  JAVAX;

  public String packageName() {
    return name().toLowerCase(Locale.ROOT) + ".validation";
  }

  /** Returns the name of the annotation that marks a constraint. */
  public String constraintAnnotation() {
    return packageName() + ".Constraint";
  }
}
