package dev.precast.engine.glob;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row has patterns, paths that match and paths that do not, with spaces between them. */
class GlobSyntaxTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          *.js;             a.js;               .js .a.js a/b.js a.JS
          a?;               ab a😀 a.;          a abc a/
          src/**/*.kt;      src/A.kt src/a/B.kt; A.kt src/.a/B.kt
          a/**;             a/b a/b/c;          a ab a/.b
          a**b;             ab axb;             a/b
          */;               a/;                 a
          \\*\\a;           *a;                 ba *\\a
          a\\;              a\\;                a
          a\\/b*;           a/b;                a\\/b
          ?(a|b)c;          c ac;               abc
          *(a|b)c;          c abac;             xc
          +(a|b)c;          ac abac;            c
          @(a|b)c;          ac bc;              c abc
          !(a|b)c;          c abc;              ac bc
          !(a)*;            a;                  .a
          *.!(js);          a.js.js;            a.js
          @(a/b|c);         c;                  a/b
          @(a*;             @(a*;               @(ab a
          @(a/b c;          c;                  @(a/b
          @(a@(/)b c;       c;                  @(a@(/)b
          */@(a/;           x/@(a/;             x/@(a
          a/{**,x}/b;       a/b a/x/y/b;        a/.x/b
          a/{*,x}*/b;       a/x/y/b;            a/.x/b
          {a/b,c}.d;        a/b.d c.d;          a/c.d
          +({a,b});         aa bb;              ab
          !({a,b});         a b;                .a
          {@,x}(a);         a x(a);             @(a)
          v{08..10}*;       v08 v10x;           v8 v11
          ${a,b};           ${a,b};             $a
          +([^/]).c;        x.c xy.c;           .c x/y.c
          @([a/]|b)/c;      a/c b/c;            [a/]/c
          @(a|[);           @(a|[);             a [
          @(a|[)|]);        a ) |;              [
          @(a|[)/b c;       c;                  a/b @(a|[)/b
          @(a{*,b};         @(a* @(ab;          @(ac
          """)
  void wildcardsGroupsAndBraces(String patterns, String accepted, String rejected) {
    check(patterns, accepted, rejected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [a-c😀];          b 😀;     d -
          [!a];             b;        a . /
          [^a];             b ^;      a
          []a];             ] a;      []a]
          [!]];             a;        ]
          [a-];             a -;      b
          [a\\-c];          - c;      b
          [c-ax];           x;        a b c
          [a;               [a;       a
          [a/b];            [a/b];    a
          [{1..3}x];        2 x;      { .
          [[:upper:]];      A É;      a é 1
          [[:alpha:]_];     a 日 _;   1 -
          [[:digit:]];      7;        ٣ a
          [[:punct:]];      ! € 😀;   a é
          [[:none:]a];      a;        n [ :
          [[::]ab];         a b;      [ab] :ab]
          [[:digit]ab];     dab];     [ab] 1ab]
          [[:al:];          [a [l;    a
          [[.-.]-0];        - 0;      [ 1
          [[=a=]b];         a b;      = [
          [[.];             [.;       [
          [a-[:x:]];        x] :];    a x
          """)
  void brackets(String patterns, String accepted, String rejected) {
    check(patterns, accepted, rejected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          .*;               .a ..a;     . .. a
          [.]a* b;          b;          .a
          !(.a);            b;          .a .b
          @(.a|*);          .a b;       .b
          ?(x).a;           .a x.a;     .b
          @(|x).a;          x.a;        .a
          @(*|.x).a;        .a .x.a;    .y.a
          ?(.x)@(*).a;      .a;         .y.a
          @(*.a|.x);        .x b.a;     .a
          @(!(x)|.x).a;     .x.a;       .a
          {.x,@(|x)}.a;     .x.a x.a;   .a
          @(.x|*){+(|y).,z}a; .a .xza;  .ya
          {?(x),.a}@(|y).b; .a.b y.b;   .b
          {,x}.a*;          .a x.a;     .x.a
          {.,..}/*;         a ../a;     .a
          """)
  void leadingDots(String patterns, String accepted, String rejected) {
    check(patterns, accepted, rejected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ./a/*;            a/b ./a/b;          b/a/b
          a/*;              ./a/b ././a/b;      a//b
          (a|b).c;          a.c b.c;            (a|b).c
          (a).c;            (a).c;              a.c
          !a;               b .b a/b;           a
          !!a;              a;                  b !a
          !!(a);            a a/b;              b .b
          \\!a;             !a;                 b
          !out/**;          a out;              out/a out/.x
          * !a* ab;         b ab;               a ac .b
          !a* ab;           b .b ab;            a
          **/a;             a /x/a;             ../a
          """)
  void beyondBash(String patterns, String accepted, String rejected) {
    check(patterns, accepted, rejected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          !secret/**;       secret x/./y;       secret/./x secret/../x secret/.. .//secret/x
          ../** !**/*.tmp;  ../a;               ../a.tmp
          !a/*;             a/b/c;              a/. a/..
          !a/?/b;           a/../b;             a/./b
          !a/.*;            a/b;                a/. a/..
          !a/[.]*;          a/b;                a/. a/..
          !a/!(b);          a/b;                a/. a/..
          !*/x;             x ./x .//x;         ../x a/x ./a/x
          """)
  void anExclusionsWildcardsSkipNoName(String patterns, String accepted, String rejected) {
    check(patterns, accepted, rejected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          /**;              /b;                 .//b ./b b
          b;                .//b .///.//b;      /b /./b
          .//b;             b ./b .//b;         /b
          .//.///b;         b;                  /b
          ./{,a}/b;         b a/b;              /b a//b
          {.,a}//b;         b a//b;             /b a/b
          {.,}/b;           b /b;               //b
          {./,a}/b;         b a/b;              /b
          ./**/b;           b /a/b .//a/b;      c
          a/.//b;           a//b a/.//b;        a/b
          !/**;             .//b;               /b
          """)
  void aLeadingDotGoesWithAllItsSlashes(String patterns, String accepted, String rejected) {
    check(patterns, accepted, rejected);
  }

  @Test
  void bracesAfterAGroupAreNotSpelledOut() {
    String bits = "{0,1}".repeat(40);
    String name = "01".repeat(20) + ".txt";
    check("@(a|b)" + bits + ".txt", "a" + name, "c" + name + " a0.txt");
    check("{.x,@(|y)}.a" + bits + ".txt", ".x.a" + name + " y.a" + name, ".a" + name);
  }

  @Test
  void anEscapedDollarLeavesTheBracesAfterItAlone() {
    check(Globs.escape("Outer$") + "{A,B}.class", "Outer$A.class", "Outer${A,B}.class");
  }

  /** Bash 5.2 gets a path of each row wrong. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          *!(a);            a ba;       .a
          a*!(b)c;          ac;         a
          a*@(|b);          a ac;       b
          [![=a=]];         b;          a
          """)
  void whereBashContradictsItsManual(String patterns, String accepted, String rejected) {
    check(patterns, accepted, rejected);
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          DOT;                **/*;       .a .a/.b;     . .. a/../b
          IGNORE_CASE;        É/[a-c]*;   é/B;          e/b
          IGNORE_CASE;        {a..c}k;    BK a\u212a;   dk
          MATCH_BASE;         *.js;       .a/b/c.js;    a.js/b a/.js
          MATCH_BASE;         {a,b/c};    x/a;          x/b/c
          NO_BRACES;          {a,b};      {a,b};        a
          NO_EXTGLOB;         +(a);       +(a);         a
          NO_EXTGLOB;         !(a);       a;            (a)
          NO_GLOBSTAR;        a/**/b;     a/x/b;        a/b a/x/y/b
          STAR_MATCHES_SLASH; a*b;        a/b a/x/yb;   a/.b
          MERGE_SLASHES;      a//b/*;     a/b//c;       ab/c
          MERGE_SLASHES;      ./{,a}/b;   b a//b;       /b /a/b
          WINDOWS_SEPARATORS; a/*;        a\\b .\\a/b;  a/b\\c a\\.b
          WINDOWS_SEPARATORS; a\\\\**\\\\*;   a/b a\\b\\c;   a a\\.b
          """)
  void eachOptionChangesTheVerdict(
      Glob.Option option, String patterns, String accepted, String rejected) {
    check(patterns, accepted, rejected, option);
    assertThat(Glob.compile(words(patterns)).filter(words(accepted + " " + rejected)))
        .isNotEqualTo(words(accepted));
  }

  @Test
  void lineBreaksAreOrdinaryCharacters() {
    check("a?*", "a\n a\rb\n", "a \na");
    check("* !a", "a\n", "a");
  }

  @Test
  void halvesOfSurrogatePairsDoNotJoin() {
    check("\ud83d*", "\ud83d \ud83da", "😀");
    check("?", "😀 \ud83d", "\ude00\ud83d");
  }

  private static void check(
      String patterns, String accepted, String rejected, Glob.Option... options) {
    Glob glob = Glob.compile(words(patterns), options);
    List<String> paths = Stream.of(accepted, rejected).flatMap(s -> words(s).stream()).toList();

    assertThat(glob.filter(paths)).isEqualTo(words(accepted));
    assertWithMessage("%s", glob.regex())
        .that(paths.stream().filter(Pattern.compile(glob.regex()).asMatchPredicate()).toList())
        .isEqualTo(words(accepted));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
