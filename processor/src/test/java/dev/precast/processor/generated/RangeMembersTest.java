package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static java.lang.Long.MAX_VALUE;
import static java.lang.Long.MIN_VALUE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.range.NumberRange;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a range says and writes, alike in the engine and in the generated class. */
class RangeMembersTest {
  private static final Build BUILD =
      Build.of(
              "@RangeRegex(min = 1, max = 65535) interface Port {}",
              "@RangeRegex(min = 0, max = 255, width = 2, radix = 16) interface Hex {}",
              "@RangeRegex(min = -90, max = 90, step = 15) interface Angle {}",
              "@RangeRegex(min = 1) interface Positive {}",
              "@RangeRegex(max = -1) interface Negative {}",
              "@RangeRegex interface Any {}",
              "@BraceExpand(\"{eu,us}-{1..3}\") interface Region {}",
              "@BraceExpand(\"" + "a".repeat(65_528) + "\") interface Fits {}",
              "@BraceExpand(\"" + "a".repeat(65_529) + "\") interface Tight {}",
              "@SuppressWarnings(PortLookup.ANCHORED_REGEX) class NeedsAConstant {}")
          .succeeded();

  private static final Map<String, NumberRange> ENGINE =
      Map.of(
          "Port", NumberRange.of(1, 65_535),
          "Hex", NumberRange.of(0, 255).width(2).radix(16),
          "Angle", NumberRange.of(-90, 90).step(15),
          "Positive", NumberRange.of(1, MAX_VALUE),
          "Negative", NumberRange.of(MIN_VALUE, -1),
          "Any", NumberRange.of(MIN_VALUE, MAX_VALUE));

  @ParameterizedTest(name = "{0} [{1}] {2}")
  @CsvSource({
    "Port,     08080, it has a leading zero",
    "Port,     65536, it is too large",
    "Port,     0,     it is too small",
    "Port,     +80,   it has a plus sign",
    "Port,     -80,   it is too small",
    "Port,     '',    it has no digits",
    "Port,     -,     it has no digits",
    "Port,     80a0,  character 3 is not a digit",
    "Port,     '80 ', character 3 is not a digit",
    "Port,     ٨٠,    character 1 is not a digit",
    "Hex,      f,     it has too few digits",
    "Hex,      0ff,   it has too many leading zeros",
    "Hex,      100,   it is too large",
    "Hex,      0xff,  character 2 is not a digit",
    "Hex,      FG,    character 2 is not a digit",
    "Angle,    -0,    zero has no sign",
    "Angle,    -015,  it has a leading zero",
    "Angle,    --15,  character 2 is not a digit",
    "Angle,    -105,  it is too small",
    "Angle,    20,    it lies between two steps",
    "Positive, 0,     it is too small",
    "Negative, 0,     it is too large",
    "Any,      9223372036854775808,  it is too large",
    "Any,      -9223372036854775809, it is too small",
  })
  void parseNamesTheCause(String range, String text, String cause) {
    assertThat(refusalOf(range, text)).startsWith("\"" + text + "\" is not a whole number from ");
    assertThat(refusalOf(range, text)).endsWith(": " + cause);
  }

  @Test
  void aRefusalIsOneLine() {
    assertThat(refusalOf("Port", "1\n\ud83d")).startsWith("\"1\\n\\ud83d\" is not ");
  }

  @Test
  void aRefusalGivesTheBoundsAsTheyAreWritten() {
    assertThat(refusalOf("Hex", "100"))
        .isEqualTo(
            "\"100\" is not a whole number from 0 to ff in radix 16, padded with zeros to 2 digits: it is too large");
    assertThat(
            assertThrows(IllegalArgumentException.class, () -> lookup("Hex").call("format", 256L)))
        .hasMessageThat()
        .isEqualTo("256 is not a whole number from 0 to 255");
  }

  @Test
  @Timeout(60)
  void aLongTextIsNotQuotedWhole() {
    String start = "\"" + "7".repeat(50) + "..." + "7".repeat(49);
    String rule = "\" is not a whole number from 1 to 65535: ";
    assertThat(refusalOf("Port", "7".repeat(3_000_000)))
        .isEqualTo(start + "7" + rule + "it is too large");
    assertThat(refusalOf("Port", "7".repeat(3_000_000) + "x"))
        .isEqualTo(start + "x" + rule + "character 3000001 is not a digit");
  }

  @Test
  void aBoundThatIsLeftOutIsTheLimitOfLong() {
    assertThat(lookup("Positive").constant("MAX")).isEqualTo(MAX_VALUE);
    assertThat(lookup("Negative").constant("MIN")).isEqualTo(MIN_VALUE);
    assertThat(lookup("Any").call("parse", "-9223372036854775808")).isEqualTo(MIN_VALUE);
  }

  @ParameterizedTest
  @CsvSource({"Port, 1", "Angle, -90"})
  void onlyParseOrTakesNull(String range, int fallback) throws ReflectiveOperationException {
    Method parseOr = lookup(range).method("parseOr", "", fallback);
    assertThat(parseOr.invoke(null, null, fallback)).isEqualTo(fallback);

    Method parse = lookup(range).method("parse", "");
    assertThat(
            assertThrows(InvocationTargetException.class, () -> parse.invoke(null, (Object) null)))
        .hasCauseThat()
        .isInstanceOf(NullPointerException.class);
    assertThrows(NullPointerException.class, () -> ENGINE.get(range).parse(null));
  }

  @ParameterizedTest
  @CsvSource({"Port, 80", "Hex, aB", "Region, eu-1"})
  void aSearchForTheAnchoredRegexFindsOnlyAWholeText(String name, String text) {
    Pattern anchored = Pattern.compile((String) lookup(name).constant("ANCHORED_REGEX"));
    assertThat(anchored.matcher(text).find()).isTrue();
    assertThat(anchored.matcher("x" + text).find()).isFalse();
    assertThat(anchored.matcher(text + "x").find()).isFalse();
  }

  @Test
  void aRegexWithNoRoomForAnchorsKeepsItsConstant() {
    assertThat(lookup("Fits").hasConstant("ANCHORED_REGEX")).isTrue();
    assertThat(lookup("Tight").hasConstant("ANCHORED_REGEX")).isFalse();
    assertThat(lookup("Tight").hasConstant("REGEX")).isTrue();
  }

  private static String refusalOf(String range, String text) {
    String message =
        assertThrows(NumberFormatException.class, () -> ENGINE.get(range).parse(text)).getMessage();
    assertThat(assertThrows(NumberFormatException.class, () -> lookup(range).call("parse", text)))
        .hasMessageThat()
        .isEqualTo(message);
    return message;
  }

  private static Loaded lookup(String name) {
    return BUILD.load(name + "Lookup");
  }
}
