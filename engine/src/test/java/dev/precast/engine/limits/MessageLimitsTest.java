package dev.precast.engine.limits;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Named.named;

import dev.precast.engine.files.FileWalk;
import dev.precast.engine.files.IgnoreRules;
import dev.precast.engine.match.Match;
import dev.precast.engine.match.RegexGraph;
import dev.precast.engine.range.DecimalRange;
import dev.precast.engine.range.NumberRange;
import dev.precast.engine.template.Template;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A message that quotes a text stays one short line, whatever the text is. */
class MessageLimitsTest {
  /** Both cuts would fall inside a pair. */
  private static final String TEXT = "/\n\ud83d" + "😀".repeat(500_000) + "\r";

  private static final String QUOTE =
      "\"/\\n\\ud83d" + "😀".repeat(24) + "..." + "😀".repeat(24) + "\\r\"";

  static List<Named<Consumer<String>>> refusals() {
    return List.of(
        named("range", text -> NumberRange.of(1, 9).parse(text)),
        named("decimal", text -> DecimalRange.of("0", "1").parse(text)),
        named("template", text -> Template.compile("a{n:1..9}").parse(text)),
        named(
            "match",
            text -> Match.<String, String>builder().equalTo("a").then("b").build().of(text)),
        named("ignore rules", text -> IgnoreRules.parse("a").ignores(text)),
        named("ignore file", text -> FileWalk.in(Path.of("")).ignoreFiles(text)),
        named("node twice", text -> RegexGraph.builder().node(text, "a").node(text, "b")),
        named("no node", text -> RegexGraph.builder().node("a", "a").path("a", text)));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void quotesTheEndsOfAText(Consumer<String> refusal) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> refusal.accept(TEXT)).getMessage();

    assertThat(message).contains(QUOTE);
    assertThat(message.length()).isLessThan(300);
    assertThat(message.lines().count()).isEqualTo(1);
  }
}
