package dev.precast.engine.glob;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The likely slips that {@link Glob#compileStrict} refuses. */
class StrictGlobTest {
  @Test
  void unclosedBracket() {
    assertRefused(
        strict("![a]/\\[[b/c]"),
        7,
        """
        [PrecastUnclosedBracket] The '[' at character 8 is never closed.
            ![a]/\\[[b/c]
                   ^
        Add ']' before the next '/', or write \\[ for a plain bracket.
        """);
  }

  @Test
  void unclosedGroup() {
    assertRefused(
        strict("{(a),b}.+(js|ts"),
        8,
        """
        [PrecastUnclosedGroup] The '+(' at character 9 is never closed.
            {(a),b}.+(js|ts
                    ^
        Add ')' after the last choice, or write \\( for a plain parenthesis.
        """);
  }

  @Test
  void unclosedBraceBehindANegation() {
    assertRefused(
        strict("!*.{png,jpg"),
        3,
        """
        [PrecastUnclosedBrace] The '{' at character 4 is never closed.
            !*.{png,jpg
               ^
        Add '}' after the last choice, or write \\{ for a plain brace: !*.{png,jpg}
        """);
  }

  @Test
  void slashInGroup() {
    assertRefused(
        strict("src/@(a/b|c)"),
        4,
        """
        [PrecastSlashInGroup] The group at character 5 holds a '/', but a group matches within \
        one name.
            src/@(a/b|c)
                ^
        Use braces for choices that span directories, as in {a/b,c}.
        """);
  }

  @Test
  void unknownClass() {
    assertRefused(
        strict("😀[a[:letter:]]"),
        4,
        """
        [PrecastUnknownClass] [:letter:] at character 4 is not a character class.
            😀[a[:letter:]]
               ^
        Use one of: alnum, alpha, ascii, blank, cntrl, digit, graph, lower, print, punct, space, \
        upper, word, xdigit.
        """);
  }

  @Test
  void unclosedClass() {
    assertRefused(
        strict("[[:digit]]"),
        1,
        """
        [PrecastUnclosedClass] The '[:' at character 2 is never closed.
            [[:digit]]
             ^
        Add ':]' after the name, as in [[:digit:]], or write \\[ for a plain bracket.
        """);
  }

  @Test
  void unknownSymbol() {
    assertRefused(
        strict("[[.hyphen.]]"),
        1,
        """
        [PrecastUnknownSymbol] [.hyphen.] at character 2 is not a single character.
            [[.hyphen.]]
             ^
        Write the character itself, with a backslash before it if it is special.
        """);
  }

  @Test
  void backwardRange() {
    assertRefused(
        strict("a[0-9z-a]"),
        1,
        """
        [PrecastBackwardRange] The range z-a in the bracket at character 2 runs backwards and \
        holds no character.
            a[0-9z-a]
             ^
        Write a-z.
        """);
  }

  @Test
  void slipsInsideBracesAreFoundToo() {
    assertThat(headlineOf(strict("{a,[b}")))
        .isEqualTo("[PrecastUnclosedBracket] The '[' at character 4 is never closed.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"users/{id}", "${name}", "a(1)", "a(", "a)", "a]", "a|b", "!"})
  void ordinaryTextIsNoSlip(String text) {
    assertThat(Glob.compileStrict(List.of("x" + text)).matches("x" + text)).isTrue();
  }

  private static Executable strict(String pattern) {
    return () -> Glob.compileStrict(List.of("fine", pattern));
  }
}
