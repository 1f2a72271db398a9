package dev.precast.processor.plan;

import dev.precast.processor.model.Target;

/**
 * The annotation for {@code constraint}.
 *
 * @param lookup the class whose {@code method} decides
 * @param apiPackage that of Bean Validation
 * @param message the default, escaped so that nothing in it is interpolated
 */
public record ConstraintPlan(
    Target target, Target lookup, String method, String apiPackage, String message)
    implements Plan {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.constraint(this);
  }

  @Override
  public String toString() {
    return apiPackage + " by " + lookup.simpleName() + ": " + message;
  }
}
