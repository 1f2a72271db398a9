package dev.precast.engine.template;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.testing.MeteredText;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a template refuses unless it is asked for, by its steps, its regex and its writer alike. */
class SafeDefaultsTest {
  private static final Pattern OFFER = Pattern.compile("write (.*?) instead[.,]");

  @ParameterizedTest
  @ValueSource(strings = {"user={name}", "user={name:**}", "user={name:[^=]}", "user={name:{*}}"})
  void aTextFieldIsOneLineUnlessMultiline(String pattern) {
    Template oneLine = Template.compile(pattern);
    Template multiline = Template.builder(pattern).multiline().build();
    for (String name : List.of("a\rb", "a\nb", "a\0", "\ufeffa")) {
      assertMatch(oneLine, "user=" + name, false);
      assertThrows(IllegalArgumentException.class, () -> oneLine.format(Map.of("name", name)));
      assertThat(multiline.parse("user=" + name).text("name")).isEqualTo(name);
    }
  }

  @Test
  void aBracketHoldsTheLineBreaksThatItNames() {
    assertMatch(Template.compile("{a:[\\s]}"), "\r\n", true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name}               | /  | ..\\..\\x   | false
          {name}               | -  | a\\b        | true
          {a},{b}              | ,  | 7,"Lee"     | false
          {a},{b:**}           | ,  | 7,"Lee"     | true
          /files/{name}        | ?& | /files/../x | false
          /files/{name}        | ?& | /files/..   | false
          /files/{,{name}}     | ?& | /files/a\\b | false
          {/a/,/b/}{name}      | ?& | /b/x/y      | false
          /files/x{name}       | ?& | /files/xa/b | true
          /files/{name:[^?]}   | /  | /files/../x | true
          cd {path:**}         | /  | cd ../x     | true
          """)
  void delimitersKeepPathsAndRowsWhole(
      String pattern, String delimiters, String text, boolean matches) {
    assertMatch(Template.builder(pattern).delimiters(delimiters).build(), text, matches);
  }

  @ParameterizedTest
  @CsvSource({"'', 1, 9", ";length=0.., 0, 9", ";length=2..4, 2, 4", ";except=x, 1, 9"})
  void twoStarsAfterASlashStayBelowIt(String option, int min, int max) {
    Template direct = Template.compile("/static/{path:**" + option + "}");
    Template nested =
        Template.builder("/static/{file:File}")
            .define("File", Template.compile("{path:**" + option + "}"))
            .build();
    for (String path : Braces.expand("{,a,.,/,\\\\}".repeat(5))) {
      boolean isBelow =
          !path.matches("[/\\\\].*") && !List.of(path.split("[/\\\\]", -1)).contains("..");
      boolean expected = isBelow && min <= path.length() && path.length() <= max;
      assertWithMessage(path).that(direct.matches("/static/" + path)).isEqualTo(expected);
      assertWithMessage(path).that(nested.matches("/static/" + path)).isEqualTo(expected);
    }
  }

  @Test
  void lenientSpacesReadALineHoweverItWasSaved() {
    Template line = Template.builder("{key}={n:0..9}").delimiters("=").lenientSpaces().build();

    for (String text : List.of("a=1", "\ufeffa=1\r\n", "\n a = 1 \r")) {
      assertThat(line.parse(text).asMap()).containsExactly("key", "a", "n", 1L);
    }
    assertMatch(line, "a=\n1", false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /users/{login;except=me,admin}                  | /users/bob | /users/admin
          {0..9;separator=,}                              | 1,2        | 0..9
          <{[^,]}>                                        | <ab>       | <]>,
          {[{host:[0-9a-f:]}],{host:[a-z.]}}:{port:1..99} | [::1]:80   | {],db}:80
          {[{host:[0-9a-f:]}],{host:[a-z.]}}:{port:1..99} | db:80      | [db:80
          {[,}{n:0..9}{,]}                                | [7]        | ,
          """)
  void commasAndBracketsMeanWhatTheyLookLike(String pattern, String good, String bad) {
    assertMatch(Template.compile(pattern), good, true);
    assertMatch(Template.compile(pattern), bad, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[\\d]", "[\\w.]", "[\\w-.]", "[\\s]", "[^\\w\\s]"})
  void aBracketHasTheClassesOfPattern(String bracket) {
    Template template = Template.builder("{c:" + bracket + "}").multiline().build();
    Pattern regex = Pattern.compile(bracket);
    for (char c = 0; c < 0x3000; c++) {
      assertThat(template.matches("" + c)).isEqualTo(regex.matcher("" + c).matches());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ListLikeField | {[,]}                   | ,,       | ]
          ListLikeField | {none,1..}              | 7        | 1..
          ListLikeField | {n:all,0..}             | 7        | 0..
          ListLikeField | {a,b;separator=.}       | a.b      | b;separator=.
          ListLikeField | {x,[a-z];length=2}      | ab       | [a-z];length=2
          LostSign      | {+,-}{h:00..18}         | -03      | -03
          LostSign      | {,-}${v:0..;scale=2}    | -$0.40   | -$0.40
          LostSign      | {,-}0x{n:0..f;radix=16} | -0xf     | -0xf
          LostSign      | {,-}{,{h:0..9}h}{m:0..9}m | -1h2m  | -1h2m
          """)
  void bothFixesOfASlipCompile(String tag, String pattern, String meant, String kept) {
    List<String> offers = offersFor(tag, () -> Template.compile(pattern));

    assertMatch(Template.compile(offers.get(0)), meant, true);
    assertMatch(Template.compile(offers.get(1)), kept, true);
  }

  @Test
  void aSearchRefusesToSwallowProse() {
    List<String> offers = offersFor("GreedySearch", () -> Template.compile("{user}@x").search(""));

    assertThat(Template.compile(offers.get(0)).replaceAll("to ann@x", each -> "?"))
        .isEqualTo("to ?");
    assertThat(Template.compile(offers.get(1)).replaceAll("to ann@x", each -> "?")).isEqualTo("?");
  }

  @ParameterizedTest
  @CsvSource({
    ".25, ''",
    "x = .25, ''",
    "1e-5, ''",
    "1E+5, ''",
    "v.25, 25",
    "1..25, 1 25",
    "e-5, 5",
    "3-5, 3 5"
  })
  void aSearchTakesNoPartOfAFractionOrAnExponent(String text, String found) {
    assertThat(
            Template.compile("{n:1..999}").searchAll(text).stream()
                .map(each -> each.text("n"))
                .collect(joining(" ")))
        .isEqualTo(found);
  }

  @Test
  void replaceAllKeepsNoMatch() {
    String text = "1 ".repeat(5_000_000);

    assertThat(Template.compile("{n:1..9}").replaceAll(text, each -> "").length())
        .isEqualTo(5_000_000);
  }

  /** The meter counts what the regex engine reads, so no clock is needed. */
  @ParameterizedTest
  @CsvSource({
    "{pairs:Pair;separator=&}, a=b=c&",
    "{pairs:Pair;separator=&;count=1..100}, a=b=c&",
    "'{{a,aa};separator=}', aa",
    "{{[a-z]};separator=;count=1..30}, aa"
  })
  void aRegexDoesNotBacktrackExponentially(String pattern, String item) {
    Template pair = Template.builder("{key;shortest}={value}").delimiters("/&").build();
    Template template = Template.builder(pattern).define("Pair", pair).build();
    MeteredText text = new MeteredText(item.repeat(26) + "/", 100_000);

    assertThat(Pattern.matches(template.regex(), text)).isFalse();
    assertMatch(template, item.repeat(3) + item.replace("&", ""), true);
  }

  @Test
  void aTemplateWithoutAUsefulRegexStillMatches() {
    Template path = Template.compile("/{path:**;length=1..255}");

    assertThat(headlineOf(path::regex)).startsWith("[PrecastNoRegex]");
    assertThat(path.matches("/a/b")).isTrue();
  }

  private static List<String> offersFor(String tag, Executable slip) {
    String message = assertThrows(PatternException.class, slip).getMessage();
    assertThat(message).startsWith("[Precast" + tag + "]");
    return OFFER.matcher(message).results().map(offer -> offer.group(1)).toList();
  }

  private static void assertMatch(Template template, String text, boolean expected) {
    assertWithMessage("%s on %s", template, text).that(template.matches(text)).isEqualTo(expected);
    assertWithMessage("regex of %s on %s", template, text)
        .that(text.matches(template.regex()))
        .isEqualTo(expected);
  }
}
