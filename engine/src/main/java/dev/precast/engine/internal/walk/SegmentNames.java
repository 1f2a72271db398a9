package dev.precast.engine.internal.walk;

import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.internal.values.Values;
import java.util.List;
import java.util.Optional;

/** Lists the names of a segment that has no wildcard. */
final class SegmentNames {
  private SegmentNames() {}

  /** Returns them if there are no more than {@code limit}, and case counts. */
  static Optional<List<String>> of(Segment segment, int limit) {
    return segment.wild() ? Optional.empty() : Values.listIfSmall(segment.body(), limit);
  }
}
