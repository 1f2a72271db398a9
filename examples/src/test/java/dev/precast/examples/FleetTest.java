package dev.precast.examples;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class FleetTest {
  @Test
  void listsEveryHost() {
    assertThat(Fleet.HOSTS).hasSize(2 * 20 * 2);
    assertThat(Fleet.HOSTS)
        .containsAtLeast("web-01.eu.example.com", "api-20.us.example.com")
        .inOrder();
  }

  @Test
  void findsTheTwinInAnyCase() {
    assertThat(Fleet.twinOf("API-07.eu.example.com")).hasValue("api-07.us.example.com");
    assertThat(Fleet.twinOf("web-20.us.example.com")).hasValue("web-20.eu.example.com");
    assertThat(Fleet.twinOf("web-21.us.example.com")).isEmpty();
  }

  @Test
  void switchesOnGeneratedConstants() {
    assertThat(Fleet.zoneOf("eu").getId()).isEqualTo("Europe/Berlin");
    assertThrows(IllegalArgumentException.class, () -> Fleet.zoneOf("ap"));
  }
}
