package dev.precast.examples;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndpointTest {
  @ParameterizedTest
  @CsvSource({"0.0.0.0, 1", "192.168.9.10, 8080", "255.255.255.255, 65535"})
  void acceptsBothEndsOfEachRange(String address, String port) {
    Endpoint endpoint = new Endpoint(address, port);
    assertThat(endpoint.problems()).isEmpty();
    assertThat(endpoint.portNumber()).isEqualTo(Integer.parseInt(port));
  }

  @ParameterizedTest
  @CsvSource({"10.0.0.256, 65536", "10.0.0, 0", "10.0.0.01, 080", "10.0.0.1.2, +80"})
  void namesBothProblems(String address, String port) {
    assertThat(new Endpoint(address, port).problems())
        .containsExactly(address + " is no IPv4 address", port + " is no port");
  }
}
