package dev.precast.engine.fuzz;

import dev.precast.engine.template.Template;
import java.util.Map;
import java.util.Optional;

/** A Jazzer target: a template agrees with its regex, and reads back what it writes. */
public final class TemplateFuzzer {
  private TemplateFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    FuzzInput input = FuzzInput.of(data);
    FuzzInput.allowingRefusal(
        () -> {
          Template template = Template.compile(input.patterns().get(0));
          String text = input.text();
          Optional<Template.Fields> fields = template.find(text);
          input.check(template.matches(text) == fields.isPresent(), "find");
          if (fields.isPresent()) {
            Map<String, Object> values = fields.get().asMap();
            input.check(template.parse(template.format(values)).asMap().equals(values), "format");
          } else {
            input.check(explainsMismatch(template, text), "parse");
          }
          input.checkRegex(template.regex(), text, fields.isPresent());
        });
  }

  private static boolean explainsMismatch(Template template, String text) {
    try {
      template.parse(text);
      return false;
    } catch (IllegalArgumentException e) {
      return e.getMessage().contains(" does not match ");
    }
  }
}
