package dev.precast.engine.match;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.range.Fill;
import dev.precast.engine.range.NumberRange;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternExceptionTest {
  @Test
  void carriesItsMessagePatternAndOffset() {
    PatternException exception = new PatternException("why", "a{", 1);

    assertThat(exception).hasMessageThat().isEqualTo("why");
    assertThat(exception.pattern()).isEqualTo("a{");
    assertThat(exception.offset()).isEqualTo(1);
    assertThrows(NullPointerException.class, () -> new PatternException(null, "", 0));
    assertThrows(NullPointerException.class, () -> new PatternException("", null, 0));
  }

  @Test
  void theCaretAllowsForEscapesAndSurrogatePairs() {
    assertRefused(
        () -> Braces.parseStrict("😀\n%s{a"),
        5,
        """
        [PrecastUnclosedBrace] The '{' at character 5 is never closed.
            😀\\n%s{a
                 ^
        Add '}' after the last choice, or write \\{ for a plain brace: 😀\\n%s{a}
        """);
  }

  @Test
  void aLongPatternIsCutInTheMessageOnly() {
    String pattern = "a".repeat(5000) + "{" + "b".repeat(5000);
    PatternException slip = assertThrows(PatternException.class, () -> Braces.parseStrict(pattern));

    String excerpt = "    ..." + "a".repeat(50) + "{" + "b".repeat(49) + "...";
    assertThat(slip).hasMessageThat().contains("\n" + excerpt + "\n" + " ".repeat(57) + "^\n");
    assertThat(slip.getMessage().length()).isLessThan(600);
    assertThat(slip.pattern()).isEqualTo(pattern);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "ar-EG", "de-DE"})
  void theDefaultLocaleChangesNothing(String language) {
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(headlineOf(() -> Fill.of(1, 2).width(70_000)))
          .isEqualTo("[PrecastBadWidth] The width 70,000 is out of range.");
      assertThat(Braces.expand("{09..10}")).containsExactly("09", "10").inOrder();
      assertThat(NumberRange.of(0, 999).width(3).regex()).isEqualTo("[0-9]{3}");
    } finally {
      Locale.setDefault(original);
    }
  }
}
