package dev.precast.processor.read;

import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.model.Target;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Location;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Names the constants of a list, as {@code EU_WEST_1} for {@code eu-west-1}. */
final class ConstantNames {
  private static final Pattern OTHER_CHARACTERS = Pattern.compile("[^A-Za-z0-9]+");

  private ConstantNames() {}

  /** Returns each distinct value by its name, in order. Stops at the first slip. */
  static Map<String, String> of(AnnotationUse site, Target target, Values values) {
    Location spot = site.spot("constants");
    if (target.simpleName().equals("Names")) {
      site.report(site.spot("className"), AnnotationError.BAD_CLASS_NAME, "Names");
    }
    if (values.size() > ClassFileLimits.NAMED_CONSTANTS) {
      site.report(
          spot, AnnotationError.TOO_MANY_CONSTANTS, values.size(), ClassFileLimits.NAMED_CONSTANTS);
      return Map.of();
    }
    Map<String, String> constants = new LinkedHashMap<>();
    for (String value : values.list(ClassFileLimits.NAMED_CONSTANTS)) {
      String name = nameOf(value);
      String rival = constants.putIfAbsent(name, value);
      int bytes = Math.max(ClassFileLimits.bytesOf(value), name.length());
      if (name.isEmpty() || name.equals("_")) {
        site.report(spot, AnnotationError.BAD_CONSTANT_NAME, value);
      } else if (rival != null && !rival.equals(value)) {
        site.report(spot, AnnotationError.CONSTANT_COLLISION, rival, value, name);
      } else if (bytes > ClassFileLimits.CONSTANT_BYTES) {
        site.report(
            spot, AnnotationError.CONSTANT_TOO_LONG, value, bytes, ClassFileLimits.CONSTANT_BYTES);
      } else {
        continue;
      }
      return Map.of();
    }
    return constants;
  }

  private static String nameOf(String value) {
    String name = OTHER_CHARACTERS.matcher(value).replaceAll("_").toUpperCase(Locale.ROOT);
    return !name.isEmpty() && Character.isDigit(name.charAt(0)) ? "_" + name : name;
  }
}
