package dev.precast.examples;

import static com.google.common.truth.Truth.assertThat;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeploymentTest {
  private final Validator validator = Validation.buildDefaultValidatorFactory().getValidator();

  @Test
  void aSoundRequestHasNoComplaints() {
    assertThat(new Deployment("eu-west", List.of("80", "65535")).complaints(validator)).isEmpty();
  }

  @Test
  void eachComplaintSaysWhatIsAccepted() {
    assertThat(new Deployment("eu-north", List.of("80", "65536")).complaints(validator))
        .containsExactly(
            "\"65536\" must be a whole number from 1 to 65535",
            "\"eu-north\" must match {eu,us}-{east,west}");
  }
}
