package dev.precast.examples;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class TopicTest {
  @Test
  void bindsAnEnum() {
    assertThat(TopicLookup.parse("sensors/north-hall/12/battery-level"))
        .isEqualTo(new Topic("north-hall", 12, Topic.Reading.BATTERY_LEVEL));
  }

  @Test
  void answersOnlyForASensor() {
    assertThat(Topic.batteryTopicOf("sensors/lab/7/humidity"))
        .hasValue("sensors/lab/7/battery-level");
    assertThat(Topic.batteryTopicOf("sensors/lab/2147483648/humidity")).isEmpty();
  }
}
