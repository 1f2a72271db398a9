package dev.precast.processor.read.template;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.parse.Escapes;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.model.Folding;
import dev.precast.processor.read.declared.ConstantNames;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.TypeUse;
import dev.precast.processor.report.AnnotationError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a constant of an enum, or true or false, for each listed value of a field. */
record ListedBinder(RecordBinder records, String field, Source spot, Token.Words words) {
  private static final Set<String> FALSE_WORDS =
      Set.of("", "0", "false", "no", "n", "off", "disable", "disabled", "inactive");
  private static final Set<String> TRUE_WORDS =
      Set.of("1", "true", "yes", "y", "on", "enable", "enabled", "active");

  /** Returns the binding, or reports the first slip and returns null. */
  @Nullable Binding bind(TypeUse use) {
    Declaration type = use.declaration();
    List<String> values =
        Values.listIfSmall(words.values(), ClassFileLimits.NAMED_CONSTANTS)
            .map(all -> all.stream().distinct().toList())
            .orElse(null);
    if (type == null || type.kind() != Declaration.Kind.ENUM) {
      return flag(values == null ? List.of() : values);
    }
    if (!records.canName(type)) {
      return report(AnnotationError.HIDDEN_ENUM, type.label());
    }
    return values == null
        ? report(
            AnnotationError.WRONG_COMPONENT_TYPE,
            type.label(),
            "more values than an enum can have",
            "String")
        : constants(type, values);
  }

  private @Nullable Binding flag(List<String> values) {
    if (!words.constants().isEmpty()) {
      return labelledFlag(values);
    }
    if (values.size() != 2 || keyOf(values.get(0)).equals(keyOf(values.get(1)))) {
      return report(AnnotationError.BAD_FLAG, "needs two different values", "yes,no", "");
    }
    String first = values.get(0);
    if (truthOf(first) < truthOf(values.get(1))
        && !field.equalsIgnoreCase(first)
        && !field.equalsIgnoreCase("is" + first)) {
      String swapped = Escapes.add(values.get(1), "{},;:*[") + "," + Escapes.add(first, "{},;:*[");
      String keep =
          first.matches("[A-Za-z]+")
              ? " To keep the order, name the field is"
                  + Character.toUpperCase(first.charAt(0))
                  + first.substring(1)
                  + "."
              : "";
      return report(AnnotationError.BAD_FLAG, "would be true for \"" + first + "\"", swapped, keep);
    }
    return new Binding.Flag(values, 1);
  }

  private @Nullable Binding labelledFlag(List<String> values) {
    List<String> trues = labelsOf("true", values);
    List<String> falses = labelsOf("false", values);
    if (trues.isEmpty()
        || falses.isEmpty()
        || trues.size() + falses.size() < values.size()
        || trues.stream()
            .anyMatch(
                each -> falses.stream().anyMatch(other -> keyOf(each).equals(keyOf(other))))) {
      return report(
          AnnotationError.BAD_FLAG,
          "needs different labels for true and for false, and no other values",
          "yes=true,no=false",
          "");
    }
    return new Binding.Flag(Stream.concat(trues.stream(), falses.stream()).toList(), trues.size());
  }

  private List<String> labelsOf(String constant, List<String> values) {
    return values.stream().filter(value -> constant.equals(words.constants().get(value))).toList();
  }

  private static int truthOf(String value) {
    String word = value.toLowerCase(Locale.ROOT);
    return TRUE_WORDS.contains(word) ? 1 : FALSE_WORDS.contains(word) ? -1 : 0;
  }

  private @Nullable Binding constants(Declaration type, List<String> values) {
    Set<String> declared =
        type.enumConstants().stream().map(Declaration::simpleName).collect(Collectors.toSet());
    Map<String, String> valuesByName = new HashMap<>();
    Map<String, String> namesByValue = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String value : values) {
      String usual = ConstantNames.nameOf(value);
      boolean isLabel = words.constants().containsKey(value);
      String name =
          words
              .constants()
              .getOrDefault(
                  value, !declared.contains(usual) && declared.contains(value) ? value : usual);
      String rival = isLabel ? null : valuesByName.putIfAbsent(name, value);
      String otherName = namesByValue.computeIfAbsent(keyOf(value), any -> name);
      if (name.equals("_")) {
        return report(AnnotationError.NO_OWN_CONSTANT, value, "it has no ASCII letter or digit");
      } else if (rival != null) {
        return report(
            AnnotationError.NO_OWN_CONSTANT, value, "\"" + rival + "\" is " + name + " too");
      } else if (!otherName.equals(name)) {
        return report(AnnotationError.NO_OWN_CONSTANT, value, "in another case it is " + otherName);
      } else if (!declared.contains(name)) {
        return report(AnnotationError.MISSING_CONSTANT, type.label(), value, name);
      }
      names.add(name);
    }
    return new Binding.Constants(type.asType(), values, names);
  }

  /** Returns what two values share if no text can tell them apart. */
  private String keyOf(String value) {
    return words.options().ignoreCase() ? Folding.fold(value) : value;
  }

  private @Nullable Binding report(AnnotationError error, String... details) {
    Object[] all = Stream.concat(Stream.of(field), Stream.of(details)).toArray();
    records.findings.add(error.within(spot, records.location, all));
    return null;
  }
}
