package dev.precast.engine.internal.ignore;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BracketTest {
  @ParameterizedTest(name = "{0}{1}...{2}...{3}")
  @CsvSource({
    "'', [a], b, ''",
    "'', [[:alpha:]], b, ''",
    "[, [:, x, ]",
    "[, [:a, b, ''",
    "[, [:\\], b, ]"
  })
  void eachCharacterIsReadOnlyAFewTimes(String start, String first, String second, String end) {
    CountedText rule = new CountedText(start + first.repeat(5_000) + second.repeat(5_000) + end);

    for (int i = 0; i < rule.length() && rule.charAt(i) == '['; ) {
      i = Bracket.parse(rule, i).end();
    }

    assertThat(rule.reads).isAtLeast(5_000);
    assertThat(rule.reads).isLessThan(10L * rule.length());
  }

  private static final class CountedText implements CharSequence {
    private final String text;
    long reads;

    CountedText(String text) {
      this.text = text;
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      reads++;
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      reads += end - start;
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      reads += text.length();
      return text;
    }
  }
}
