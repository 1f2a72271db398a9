package dev.precast.engine.internal.runtime.automaton;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordTableTest {
  /** "Aa", "BB" and "C#" have one hash, and one slot stays empty. */
  private final WordTable table = new WordTable(4, "Aa/x", "", "BB/x");

  @Test
  void findsEachWordInsideAText() {
    assertThat(
            Stream.of("Aa", "BB", "x", "C#", "A", "", "Aaa")
                .map(word -> table.rankOf("/" + word + "a", 1, 1 + word.length()))
                .toList())
        .containsExactly(1, 3, 3, 0, 0, 0, 0)
        .inOrder();
  }
}
