package shop;

import dev.precast.annotations.RangeRegex;
import jakarta.validation.Validation;
import java.util.List;
import java.util.logging.LogManager;

record Server(@ValidPort @ValidPort(message = "is repeated") String port, List<@ValidPort String> spares) {
  @RangeRegex(min = 1, max = 65535, constraint = "ValidPort")
  interface Port {}

  public static void main(String[] arguments) {
    LogManager.getLogManager().reset();
    Validation.buildDefaultValidatorFactory()
        .getValidator()
        .validate(new Server("0", List.of("80", "080")))
        .stream()
        .map(each -> each.getPropertyPath() + " " + each.getMessage())
        .sorted()
        .forEach(System.out::println);
  }
}
