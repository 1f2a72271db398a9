package dev.precast.examples;

import dev.precast.annotations.RangeRegex;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Pattern;
import java.util.List;

/** An address from a form or a file, checked by Bean Validation with generated regexes. */
record Endpoint(
    @Pattern(
            regexp = EndpointOctetLookup.REGEX + "(?:\\." + EndpointOctetLookup.REGEX + "){3}",
            message = "is no IPv4 address")
        String address,
    @Pattern(regexp = EndpointPortLookup.REGEX, message = "is no port") String port) {

  @RangeRegex(min = 0, max = 255)
  interface Octet {}

  @RangeRegex(min = 1, max = 65535)
  interface Port {}

  private static final Validator VALIDATOR =
      Validation.buildDefaultValidatorFactory().getValidator();

  List<String> problems() {
    return VALIDATOR.validate(this).stream()
        .map(violation -> violation.getInvalidValue() + " " + violation.getMessage())
        .sorted()
        .toList();
  }

  int portNumber() {
    return EndpointPortLookup.parse(port);
  }
}
