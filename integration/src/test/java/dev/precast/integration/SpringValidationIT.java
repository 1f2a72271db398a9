package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.RangeRegex;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.annotation.HandlerMethodValidationException;

/** Generated constraints on the parameters and the form of a Spring MVC request. */
final class SpringValidationIT {
  @RangeRegex(min = 1, max = 65535, constraint = "ValidPort")
  interface Port {}

  @BraceExpand(value = "{eu,us}-{0..3}", constraint = "ValidZone")
  interface Zone {}

  record Form(@ValidZone String zone, List<@ValidPort String> ports) {}

  @RestController
  static final class Routes {
    private final MessageSource messages = new StaticMessageSource();

    @GetMapping("/zone")
    String zone(@RequestParam("is") @ValidZone String zone) {
      return "zone " + zone;
    }

    @GetMapping("/form")
    String form(@Valid Form form) {
      return form.zone() + " " + form.ports();
    }

    @ExceptionHandler
    ResponseEntity<String> badParameter(HandlerMethodValidationException failure) {
      return refuse(failure.getAllErrors());
    }

    @ExceptionHandler
    ResponseEntity<String> badForm(MethodArgumentNotValidException failure) {
      return refuse(failure.getAllErrors());
    }

    /** Goes by way of Spring's messages, which give braces a meaning of their own. */
    private ResponseEntity<String> refuse(List<? extends MessageSourceResolvable> errors) {
      return ResponseEntity.badRequest()
          .body(
              errors.stream()
                  .map(each -> messages.getMessage(each, Locale.ROOT))
                  .collect(joining("; ")));
    }
  }

  private static final MockMvc SERVER = MockMvcBuilders.standaloneSetup(new Routes()).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/zone?is=eu-3                    | 200 | zone eu-3",
        "/zone?is=eu-4                    | 400 | must match {eu,us}-{0..3}",
        "/form?zone=us-0&ports=1&ports=80 | 200 | us-0 [1, 80]",
        "/form?zone=us&ports=1            | 400 | must match {eu,us}-{0..3}",
        "/form?ports=1&ports=65536        | 400 | must be a whole number from 1 to 65535",
      })
  void refusesWhatThePatternRejects(String path, int status, String body) throws Exception {
    MockHttpServletResponse response = SERVER.perform(get(path)).andReturn().getResponse();

    assertThat(response.getContentAsString()).isEqualTo(body);
    assertThat(response.getStatus()).isEqualTo(status);
  }
}
