package dev.precast.examples;

import dev.precast.annotations.TextTemplate;
import java.util.Optional;

/** The topic on which a message broker carries one kind of a sensor's readings. */
@TextTemplate("sensors/{site:[a-z-]}/{sensor:1..}/{reading:temperature,humidity,battery-level}")
record Topic(String site, int sensor, Reading reading) {
  enum Reading {
    TEMPERATURE,
    HUMIDITY,
    BATTERY_LEVEL
  }

  /** Returns where the sender of a message reports its battery, if the topic is a sensor's. */
  static Optional<String> batteryTopicOf(String topic) {
    return TopicLookup.find(topic)
        .map(found -> TopicLookup.format(found.site, found.sensor, Reading.BATTERY_LEVEL));
  }
}
