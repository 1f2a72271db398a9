package dev.precast.engine.fuzz;

import dev.precast.engine.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * A Jazzer target: a template agrees with its regex, reads back what it writes, and replaces what
 * it finds.
 */
public final class TemplateFuzzer {
  /** How far the checks got. */
  enum Outcome {
    REFUSED,
    NOTHING_FOUND,
    FOUND_INSIDE,
    MATCHED
  }

  private enum Option {
    IGNORE_CASE,
    LENIENT_SPACES,
    OTHER_DELIMITERS,
    MULTILINE
  }

  private static final Template POINT = Template.compile("{x:..},{y:..}");

  private TemplateFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    check(FuzzInput.of(data));
  }

  static Outcome check(FuzzInput input) {
    AtomicReference<Outcome> outcome = new AtomicReference<>(Outcome.REFUSED);
    FuzzInput.allowingRefusal(() -> outcome.set(check(compile(input), input)));
    return outcome.get();
  }

  private static Outcome check(Template template, FuzzInput input) {
    String text = input.text();
    boolean matches = template.matches(text);
    Optional<Template.Fields> fields = template.find(text);
    if (fields.isPresent()) {
      input.check(matches, "matches");
      input.check(readsBack(template, fields.get()), "format");
    } else {
      // Only a number that is too large matches and has no value.
      input.check(
          matches
              == faultIn(template, text)
                  .matches("(?s).*(is too large for its type|10,000 digits)\\."),
          "parse");
    }
    input.checkRegex(template.regex(), text, matches);
    List<Template.Fields> replaced = new ArrayList<>();
    String rest = template.replaceAll(text, each -> replaced.add(each) ? "" : "?");
    input.check(template.searchAll(text).equals(replaced), "searchAll");
    input.check(template.search(text).equals(replaced.stream().findFirst()), "search");
    input.check(
        replaced.isEmpty() ? rest.equals(text) : rest.length() <= text.length() - replaced.size(),
        "replaceAll");
    return matches
        ? Outcome.MATCHED
        : replaced.isEmpty() ? Outcome.NOTHING_FOUND : Outcome.FOUND_INSIDE;
  }

  private static Template compile(FuzzInput input) {
    Template.Builder builder = Template.builder(input.patterns().get(0)).define("Point", POINT);
    for (Option option : input.options(Option.values())) {
      builder =
          switch (option) {
            case IGNORE_CASE -> builder.ignoreCase();
            case LENIENT_SPACES -> builder.lenientSpaces();
            case OTHER_DELIMITERS -> builder.delimiters(",-");
            case MULTILINE -> builder.multiline();
          };
    }
    return builder.build();
  }

  private static boolean readsBack(Template template, Template.Fields fields) {
    String text;
    try {
      text = template.format(fields.asMap());
    } catch (IllegalArgumentException refusal) {
      return refusal.getMessage().contains("read back");
    }
    return template.parse(text).equals(fields);
  }

  private static String faultIn(Template template, String text) {
    try {
      template.parse(text);
      return "";
    } catch (IllegalArgumentException e) {
      return e.getMessage();
    }
  }
}
