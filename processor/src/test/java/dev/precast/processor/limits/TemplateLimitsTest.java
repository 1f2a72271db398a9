package dev.precast.processor.limits;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.template.Template;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Sample;
import dev.precast.processor.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;

/** Templates with awkward names, awkward text or many parts, and very long texts. */
@Timeout(600)
@Tag("slow")
class TemplateLimitsTest {
  private static final List<String> NAMES =
      List.of(
          ("text text_ start end end_ i quiet out borders fields other that value index java lang p String Math Character"
                  + " Objects Optional REGEX WORDS_1 Fields S0Lookup LazyPattern format parse read equals length digit dots"
                  + " number number2 digits same var yield record a A aEnd aStart aIndex aValue part partEnd builds fault given choice blanksEnd aFault")
              .split(" "));

  /** Each reaches other helper methods. */
  private static final Map<String, String> SPECS =
      Map.of(
          "0..99",
          "42",
          "..",
          "-7",
          "001..999",
          "007",
          "0..;scale=0..2",
          "1.5",
          "*",
          "é",
          "x,yy",
          "yy",
          "[a-z];length=2",
          "ab");

  @TestFactory
  Stream<DynamicTest> noNameBreaksTheCode() {
    List<Sample> samples = new ArrayList<>();
    new TreeMap<>(SPECS)
        .forEach(
            (spec, value) -> {
              for (List<String> names :
                  List.of(NAMES.subList(0, 25), NAMES.subList(25, NAMES.size()))) {
                String fields =
                    names.stream().map(name -> "/{" + name + ":" + spec + "}").collect(joining());
                String text = ("/" + value).repeat(names.size());
                samples.add(roundTrip(fields, text));
                samples.add(roundTrip("{," + fields + "}", text));
                samples.add(
                    roundTrip(
                            "{first:[A-];shortest}-{last:[B-];length=1..9}" + fields, "A-B" + text)
                        .showing("GeneralReader"));
              }
            });
    return Sample.tests(samples);
  }

  @TestFactory
  Stream<DynamicTest> largeAndAwkwardTemplatesCompile() {
    String euros = "€".repeat(21_000);
    return Sample.tests(
        List.of(
            roundTrip("*/ \\\\u000a $L \"{a:\\*/,$T,<b>&@}\n{b:[*/@<]}", "*/ \\u000a $L \"*/\n*/"),
            roundTrip(times(120, i -> "{f" + i + ":..};"), "-1;".repeat(120)),
            roundTrip(
                times(120, i -> "{f" + i + ":0..;scale=" + i + "..200};"),
                ("1." + "0".repeat(150) + ";").repeat(120)),
            roundTrip(
                times(120, i -> "{,;{f" + i + ":0..9999999999}") + "}".repeat(120),
                ";1".repeat(100)),
            roundTrip("{," + times(120, i -> "{f" + i + ":0..100..5};") + "}", "5;".repeat(120)),
            roundTrip(times(64, i -> "{f" + i + ":[a-z];length=2}"), "ab".repeat(64)),
            roundTrip(times(63, i -> "{f" + i + ":10..99}") + ".", "10".repeat(63) + "."),
            roundTrip(times(32, i -> "{f" + i + ":0..9999999999};"), "10;".repeat(32)),
            roundTrip("{" + times(120, i -> "c" + i + "={f" + i + ":0..9},") + "none}", "c77=5"),
            roundTrip("{" + times(120, i -> "{f" + i + ":0..9}c" + i + ",") + "none}", "5c77"),
            roundTrip(times(33, i -> "{f" + i + ":[a-z];length=1..1000};"), "ab;".repeat(33)),
            roundTrip("{a,b}".repeat(2_000) + "{n:1..9}", "a".repeat(2_000) + "5"),
            roundTrip(
                euros + "{n:1..9}{x:1..2;width=60000}", euros + "5" + "0".repeat(59_999) + "1")));
  }

  @TestFactory
  Stream<DynamicTest> aLongTextIsReadInLinearTimeAndNotQuotedWhole() {
    String text = "a-1.".repeat(1_000_000) + "z";
    return Sample.tests(
        Stream.of("{name}.{ext:[a-z]}", "{name}-{n:1..}.{ext:[a-z.]}")
            .map(
                template ->
                    Sample.of(
                        "@TextTemplate(" + Texts.quote(template) + ")",
                        lookup -> {
                          CountedText counted = new CountedText(text);
                          assertThat(lookup.matches(counted)).isTrue();
                          assertThat(Loaded.read(lookup.call("parse", counted), "ext"))
                              .isEqualTo("z");
                          assertThat(counted.reads).isAtMost(2L * text.length() + 100);
                          assertThat(
                                  assertThrows(
                                          IllegalArgumentException.class,
                                          () -> lookup.call("parse", "/" + text))
                                      .getMessage()
                                      .length())
                              .isLessThan(400);
                        }))
            .toList());
  }

  @Test
  void anEnumCanHaveThousandsOfValues() {
    String constants = String.join(",", Texts.times(1_500, i -> "V" + i));
    Loaded lookup =
        Build.of(
                17,
                List.of(
                    "package p; @TextTemplate(\"{e:v{0..1499}}\") record T(E e) { enum E { "
                        + constants
                        + " } }"))
            .succeeded()
            .load("p.TLookup");
    for (int i = 0; i < 1_500; i++) {
      Object fields = lookup.call("parse", "v" + i);
      assertThat(fields.toString()).isEqualTo("T[e=V" + i + "]");
      assertThat(lookup.call("format", fields)).isEqualTo("v" + i);
    }
  }

  private static Sample roundTrip(String template, String text) {
    return Sample.of(
        "@TextTemplate(" + Texts.quote(template) + ")",
        lookup -> {
          Object fields = lookup.call("parse", text);
          assertThat(lookup.matches(text)).isTrue();
          assertThat(lookup.call("format", fields)).isEqualTo(text);
          Template.compile(template)
              .parse(text)
              .asMap()
              .forEach(
                  (name, value) ->
                      assertThat(Loaded.read(fields, name).toString()).isEqualTo(value.toString()));
        });
  }

  private static String times(int count, IntFunction<String> piece) {
    return String.join("", Texts.times(count, piece));
  }

  /** Counts how often a character is read. */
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
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
