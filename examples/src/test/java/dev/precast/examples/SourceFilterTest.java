package dev.precast.examples;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SourceFilterTest {
  @Test
  void keepsSourcesThatPeopleWrote() {
    List<String> changed =
        List.of(
            "src/App.kt",
            "core/src/main/A.java",
            "core/src/vendor/B.java",
            "src/.cache/C.java",
            "docs/D.java",
            "src/notes.md");
    assertThat(SourceFilter.toFormat(changed))
        .containsExactly("src/App.kt", "core/src/main/A.java");
  }
}
