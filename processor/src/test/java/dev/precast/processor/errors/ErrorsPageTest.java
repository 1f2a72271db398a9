package dev.precast.processor.errors;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.RegexError;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.processor.report.AnnotationError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps docs/errors.md complete. */
class ErrorsPageTest {
  @Test
  void hasARowForEveryTag() throws IOException {
    String page = Files.readString(Path.of("../docs/errors.md"));

    Stream<String> tags =
        Stream.<Enum<?>[]>of(
                AnnotationError.values(),
                PatternError.values(),
                RegexError.values(),
                TemplateError.values())
            .flatMap(Stream::of)
            .map(kind -> Wording.headline(kind, "", List.of()).replaceAll("\\W", ""));

    assertThat(tags.filter(tag -> !page.contains("\n| `" + tag + "` |"))).isEmpty();
  }
}
