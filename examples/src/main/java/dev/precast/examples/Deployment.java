package dev.precast.examples;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.RangeRegex;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotNull;
import java.util.List;

/** A request as it comes from a form, with constraints that this build generates. */
record Deployment(@NotNull @ValidRegion String region, List<@ValidPort String> ports) {
  @BraceExpand(value = "{eu,us}-{east,west}", constraint = "ValidRegion")
  interface Region {}

  @RangeRegex(min = 1, max = 65535, constraint = "ValidPort")
  interface Port {}

  /** Returns what to tell the sender, which is nothing for a sound request. */
  List<String> complaints(Validator validator) {
    return validator.validate(this).stream()
        .map(each -> '"' + String.valueOf(each.getInvalidValue()) + "\" " + each.getMessage())
        .sorted()
        .toList();
  }
}
