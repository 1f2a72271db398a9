package dev.precast.examples;

import dev.precast.annotations.BraceExpand;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** The hosts of a service, for an allow list and for failing over. */
final class Fleet {
  @BraceExpand(value = "{web,api}-{01..20}.{eu,us}.example.com", ignoreCase = true)
  static final List<String> HOSTS = FleetHosts.list();

  @BraceExpand(constants = true)
  static final String REGIONS = "{eu,us}";

  private Fleet() {}

  /** Returns the same host in the other region. */
  static Optional<String> twinOf(String host) {
    int index = FleetHosts.indexOf(host);
    // The last part of a pattern changes fastest, so twins are neighbours.
    return index < 0 ? Optional.empty() : Optional.of(FleetHosts.get(index ^ 1));
  }

  static ZoneId zoneOf(String region) {
    return switch (region) {
      case FleetRegions.Names.EU -> ZoneId.of("Europe/Berlin");
      case FleetRegions.Names.US -> ZoneId.of("America/New_York");
      default ->
          throw new IllegalArgumentException(region + " is not one of " + FleetRegions.list());
    };
  }
}
