package dev.precast.processor.read;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.model.Component;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a constant of the user's enum for each value of a field. */
record EnumBinding(TemplateNode.Field field, Source spot, Location location, Findings findings) {
  /** Returns the enum with its constants, or reports the first slip and returns null. */
  Component.@Nullable EnumType bind(Declaration type, String fromPackage) {
    if (type.packageName().equals(fromPackage)
        ? TypeAccess.isHidden(type)
        : !TypeAccess.isOpen(type)) {
      report(AnnotationError.HIDDEN_ENUM, type.label());
      return null;
    }
    Values values = Values.ifAtMost(field.expr(), ClassFileLimits.NAMED_CONSTANTS).orElse(null);
    if (values == null) {
      report(
          AnnotationError.WRONG_COMPONENT_TYPE,
          type.label(),
          "more values than an enum can have",
          "String");
      return null;
    }
    Set<String> declared =
        type.enumConstants().stream().map(Declaration::simpleName).collect(Collectors.toSet());
    Map<String, String> valuesByName = new HashMap<>();
    Map<String, String> constants = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      String value = values.get(i);
      String name = ConstantNames.nameOf(value);
      String rival = valuesByName.putIfAbsent(name, value);
      if (name.equals("_")) {
        report(AnnotationError.NO_OWN_CONSTANT, value, "it has no ASCII letter or digit");
      } else if (rival != null && !rival.equals(value)) {
        report(AnnotationError.NO_OWN_CONSTANT, value, "\"" + rival + "\" is " + name + " too");
      } else if (!declared.contains(name)) {
        report(AnnotationError.MISSING_CONSTANT, type.label(), value, name);
      } else {
        constants.put(value, name);
        continue;
      }
      return null;
    }
    return new Component.EnumType(type.packageName(), type.label(), constants);
  }

  private void report(AnnotationError error, String... details) {
    findings.add(
        error.within(
            spot, location, Stream.concat(Stream.of(field.name()), Stream.of(details)).toArray()));
  }
}
