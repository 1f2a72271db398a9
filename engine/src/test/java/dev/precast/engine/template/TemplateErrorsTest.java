package dev.precast.engine.template;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.match.PatternException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateErrorsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {a}/{a}                  | DuplicateField  | 4  | a name of its own
          x{user-id}               | NotAField       | 1  | {user_id}
          { id }                   | NotAField       | 0  | Write \\{
          {}                       | NotAField       | 0  | Write \\{
          {1..a}                   | BrokenSequence  | 0  | {1..9}
          {1..3,7}                 | RangeInList     | 1  | {{1..3},7}
          {n:1..3,7}               | RangeInList     | 3  | {n:{1..3},7}
          {a:1..3                  | UnclosedBrace   | 0  | {a:1..3}
          {a:1..3;width=2          | UnclosedBrace   | 0  | {a:1..3;width=2}
          {,-{a}                   | UnclosedBrace   | 0  | {,-{a}}
          {a:[a-z}                 | UnclosedBracket | 3  | Add ']'
          {a:[z-a]}                | BackwardRange   | 3  | Write a-z
          {a:[a-z]+}               | BadField        | 8  | ;length=2..8
          {http://a,https://b}     | BadField        | 15 | Write \\:
          {x:*.gz,*.zip}           | BadField        | 3  | Write \\*
          {x:a}                    | BadField        | 3  | only one value
          {x:}                     | BadField        | 3  | nothing after
          {x:0..f}                 | BadField        | 3  | {x:0..f;radix=16}
          {x:1....2}               | BadField        | 3  | leave the step out
          {x:0..99999999999999999999} | BadField     | 3  | ;scale=0
          {x:0..9;radix=8}         | BadField        | 3  | in radix 8
          {x:0.5..7.25}            | MissingScale    | 3  | {x:0.5..7.25;scale=0..2}
          {x:1..9;widht=2}         | UnknownOption   | 8  | width, optionalZeros, radix
          {x:1..9;length=2}        | MisplacedOption | 8  | a star, two stars or a bracket
          {x:1..9;optionalZeros}   | MisplacedOption | 8  | padded whole numbers
          {x:*;scale=1}            | MisplacedOption | 5  | a range of numbers
          {x:01..9;width=2}        | BadOption       | 9  | Pad in one way
          {x:1..9;width}           | BadOption       | 8  | ;width=3
          {x:1..9;width=1..2}      | BadOption       | 8  | one number
          {x:01..9;optionalZeros=1} | BadOption      | 9  | takes no value
          {x:1..9;radix=37}        | BadOption       | 8  | from 2 to 36
          {x:*;length=1001..}      | BadOption       | 5  | from 0 to 1,000
          {x:1..2;scale=0..1001}   | BadOption       | 8  | from 0 to 1,000
          {x:*;length=3..2}        | BadOption       | 5  | length=2..3
          {x:*;length=2;length=2}  | BadOption       | 14 | twice
          {,{a:x,y}}{,{b:x,z}}     | AmbiguousTemplate | 2 | as {a=x}, or as {b=x}
          {,x}{a:x,y}{,x}          | AmbiguousTemplate | 0 | as x{a=x}, or as {a=x}x
          {a}-{b}                  | AmbiguousTemplate | 0 | Set delimiters = "/-", or write {a;shortest}-{b}
          x{a:[a-]}-{b:[a-]}       | AmbiguousTemplate | 1 | Write x{a:[a-];shortest}-{b:[a-]}
          {t:[a-z];length=0..;separator=,;count=0..} | AmbiguousTemplate | 0 | as {t=[]}
          {a:x,{b}}                | FieldInField    | 5  | Take its name off
          {t:*;separator={s}}      | FieldInField    | 15 | Take its name off
          {{id}}                   | NotAField       | 0  | Write \\{
          {user-id:1..3}           | NotAField       | 0  | {user-id:1..3} at
          {0.5..2}                 | MissingScale    | 1  | {0.5..2;scale=0..1}
          {p:Point}                | UnknownType     | 3  | define Point
          {<{n:1..9}>,({n})}       | BadField        | 13 | another type
          {{n},{n}/{n}}            | DuplicateField  | 9  | choices of one list
          {x:a,b;except=a,b}       | BadField        | 0  | no value left
          {x:*;lenientSign}        | MisplacedOption | 5  | only to numbers
          {x:1..9;count=2}         | MisplacedOption | 8  | lists
          {x:1..9;except=2}        | MisplacedOption | 8  | text fields
          {x;except={*}}           | BadOption       | 3  | only plain braces
          {x;longest;shortest}     | BadOption       | 11 | contradicts longest
          {x:*;separator=,;count=1001} | BadOption   | 17 | from 0 to 1,000
          {a:[a-z}-{b:[0-9]}       | UnclosedBracket | 3  | Add ']'
          C:\\logs\\{n}            | LostBackslash   | 2  | C:\\\\logs\\\\{n}
          {n:\\d+}                 | LostBackslash   | 3  | {n:[\\d]}
          {n:[^\\t]}               | LostBackslash   | 5  | {n:[^\\\\t]}
          {n:[+-\\d]}              | LostBackslash   | 6  | needs no '+'
          {r:eu, us}               | BlankInList     | 3  | {r:eu,us}
          {r;except=me, you}       | BlankInList     | 10 | {r;except=me,\\ you}
          {sides:1..100}{rest:**}  | AmbiguousTemplate | 0 | {rest:{[^0-9];length=1}{**;length=0..}}
          {name}{n:1..}            | AmbiguousTemplate | 0 | keep digits out of the text
          a\ud83d{b}               | HalfCharacter   | 1  | whole
          """)
  void eachSlipIsOneTaggedError(String template, String tag, int offset, String advice) {
    PatternException refusal =
        assertThrows(PatternException.class, () -> Template.compile(template));
    assertThat(refusal).hasMessageThat().startsWith("[Precast" + tag + "] ");
    assertThat(refusal).hasMessageThat().contains(advice);
    assertThat(refusal.offset()).isEqualTo(offset);
  }

  @Test
  void anAmbiguityShowsAShortestTextAndBothReadings() {
    assertThat(assertThrows(PatternException.class, () -> Template.compile("{a:1..99}{b:1..99}")))
        .hasMessageThat()
        .startsWith(
            """
            [PrecastAmbiguousTemplate] The text "111" can be read in two ways: as {a=11}{b=1}, or as {a=1}{b=11}.
                {a:1..99}{b:1..99}
                ^
            Put a separator where the digits divide,\
            """);
  }

  @Test
  void anEmptyRangeOfDecimals() {
    assertThat(
            assertThrows(PatternException.class, () -> Template.compile("a{x:0.11..0.19;scale=1}"))
                .offset())
        .isEqualTo(4);
  }
}
