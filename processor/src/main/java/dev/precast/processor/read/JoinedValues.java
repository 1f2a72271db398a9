package dev.precast.processor.read;

import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads {@code join}, which makes one constant of a list. */
final class JoinedValues {
  private JoinedValues() {}

  /** Returns null if the constant is not asked for, or after an error. */
  static @Nullable String of(AnnotationUse use, Values values, Findings findings) {
    String separator = use.string("join");
    if (separator.isEmpty()) {
      return null;
    }
    Location location = use.locationOf("join");
    StringJoiner joined = new StringJoiner(separator);
    int bytes = 0;
    for (int index = 0; index < values.size(); index++) {
      String value = values.get(index);
      // Beside "::", the values "a:" and ":b" each form a second separator.
      String before = index == 0 ? "" : separator.substring(1);
      String after =
          index + 1 == values.size() ? "" : separator.substring(0, separator.length() - 1);
      if ((before + value).contains(separator) || (value + after).contains(separator)) {
        findings.add(AnnotationError.SEPARATOR_IN_VALUE.at(location, value, separator));
        return null;
      }
      bytes += ClassFileLimits.bytesOf(index == 0 ? value : separator + value);
      if (bytes > ClassFileLimits.CONSTANT_BYTES) {
        findings.add(
            AnnotationError.JOINED_TOO_LONG.at(
                location, index, values.size(), ClassFileLimits.CONSTANT_BYTES));
        return null;
      }
      joined.add(value);
    }
    return joined.toString();
  }
}
