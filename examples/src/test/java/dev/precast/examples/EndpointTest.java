package dev.precast.examples;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndpointTest {
  @ParameterizedTest
  @CsvSource({
    "0.0.0.0:1, 0.0.0.0:1, false",
    "127.0.0.1, 127.0.0.1:443, true",
    "255.255.255.255:65535, 255.255.255.255:65535, false"
  })
  void readsAndCompletesAnAddress(String text, String completed, boolean loopback) {
    Endpoint endpoint = EndpointLookup.parse(text);
    assertThat(endpoint.withDefaultPort(443)).isEqualTo(completed);
    assertThat(endpoint.isLoopback()).isEqualTo(loopback);
  }

  @ParameterizedTest
  @CsvSource({"10.0.0.256, d", "10.01.0.1, b", "10.0.0.1:65536, port", "10.0.0.1:080, port"})
  void namesTheFieldAtFault(String text, String field) {
    assertThat(assertThrows(IllegalArgumentException.class, () -> EndpointLookup.parse(text)))
        .hasMessageThat()
        .contains(field + " must be a whole number");
  }
}
