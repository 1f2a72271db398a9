package dev.precast.engine.glob;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.match.PatternException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
  void aBracketThatACommaCuts() {
    assertRefused(
        strict("{[x,y]1.txt,doc/z.txt}"),
        3,
        """
        [PrecastCutByComma] The comma at character 4 ends a choice of the braces, and so cuts the \
        bracket [x,y] in two.
            {[x,y]1.txt,doc/z.txt}
               ^
        Write [xy], since members need no separator, or [x\\,y] for a plain comma.
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          {a,[a-c,x-z,_]}    # Write [a-cx-z_], since members need no separator, or [a-c\\,x-z\\,_] for
          {a,{b,[x,[:word:]]}} # Write [x[:word:]], since
          {a,[,;]}           # Write [\\,;] for
          {a,[!,]}           # Write [!\\,] for
          {a,[+,-9]}         # Write [+\\,-9] for
          {*.@(js,ts),b}     # Write @(js|ts) for a choice, or @(js\\,ts) for
          {!(x,{y,z}),b}     # Write !(x|{y,z}) for a choice
          {+([x,y]),b}       # Write [xy], since
          {[a,[b]}           # Add ']'
          {[a,b}/c]          # Add ']'
          {@(a,b}            # Add ')'
          """)
  void aFixForACommaIsOfferedOnlyWhereItFits(String pattern, String fix) {
    assertThat(assertThrows(PatternException.class, strict(pattern)))
        .hasMessageThat()
        .contains("^\n" + fix);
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
  @ValueSource(strings = {"users/{}", "${name}", "a(1)", "a(", "a)", "a]", "a|b", "!"})
  void ordinaryTextIsNoSlip(String text) {
    assertThat(Glob.compileStrict(List.of("x" + text)).matches("x" + text)).isTrue();
  }

  private static Executable strict(String pattern) {
    return () -> Glob.compileStrict(List.of("fine", pattern));
  }
}
