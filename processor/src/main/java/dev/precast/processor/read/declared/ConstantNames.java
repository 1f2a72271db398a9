package dev.precast.processor.read.declared;

import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.model.Target;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Names the constants of a list, as {@code EU_WEST_1} for {@code eu-west-1}. */
public final class ConstantNames {
  private static final Pattern OTHER_CHARACTERS = Pattern.compile("[^A-Za-z0-9]+");

  private ConstantNames() {}

  /** Returns each distinct value by its name, in order. Stops at the first slip. */
  public static Map<String, String> of(
      AnnotationUse use, Target target, Values values, Findings findings) {
    Location location = use.locationOf("constants");
    if (target.simpleName().equals("Names")) {
      findings.add(AnnotationError.BAD_CLASS_NAME.at(use.locationOf("className"), "Names"));
    }
    if (values.size() > ClassFileLimits.NAMED_CONSTANTS) {
      findings.add(
          AnnotationError.TOO_MANY_CONSTANTS.at(
              location, values.size(), ClassFileLimits.NAMED_CONSTANTS));
      return Map.of();
    }
    Map<String, String> constants = new LinkedHashMap<>();
    for (String value : values.list(ClassFileLimits.NAMED_CONSTANTS)) {
      String name = nameOf(value);
      String rival = constants.putIfAbsent(name, value);
      int bytes = Math.max(ClassFileLimits.bytesOf(value), name.length());
      if (name.isEmpty() || name.equals("_")) {
        findings.add(AnnotationError.BAD_CONSTANT_NAME.at(location, value));
      } else if (rival != null && !rival.equals(value)) {
        findings.add(AnnotationError.CONSTANT_COLLISION.at(location, rival, value, name));
      } else if (bytes > ClassFileLimits.CONSTANT_BYTES) {
        findings.add(
            AnnotationError.CONSTANT_TOO_LONG.at(
                location, value, bytes, ClassFileLimits.CONSTANT_BYTES));
      } else {
        continue;
      }
      return Map.of();
    }
    return constants;
  }

  public static String nameOf(String value) {
    String name = OTHER_CHARACTERS.matcher(value).replaceAll("_").toUpperCase(Locale.ROOT);
    return !name.isEmpty() && Character.isDigit(name.charAt(0)) ? "_" + name : name;
  }
}
