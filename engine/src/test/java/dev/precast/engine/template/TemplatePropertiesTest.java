package dev.precast.engine.template;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.match.PatternException;
import dev.precast.engine.testing.FixedSeed;
import dev.precast.engine.testing.TemplateOracle;
import dev.precast.engine.testing.TemplateOracle.Found;
import dev.precast.engine.testing.TemplateSample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares seeded templates with trying every way to divide a text. */
class TemplatePropertiesTest {
  private static final List<String> SHORT_TEXTS =
      TemplateSample.TEXTS.stream().filter(text -> text.length() <= 3).toList();
  private static final Pattern ADVICE =
      Pattern.compile("(?:Set delimiters = \"(.*?)\"(?:, or write (.*))?|Write (.*))$");

  /** What became of one sample: either it has a template, or it was refused. */
  private record Case(TemplateSample sample, Template template, PatternException refusal) {}

  int samples() {
    return 150;
  }

  @Test
  void plainFieldsAndAmbiguityAreExact() {
    List<Case> cases = cases(TemplateSample::plain, samples());
    for (Case each : cases) {
      if (each.template == null) {
        checkWitness(each, TemplateSample.TEXTS);
      } else {
        assertThat(checkFields(each, TemplateSample.TEXTS)).isEmpty();
        checkFaults(each, ": (f\\d+ must be|expected .* at character \\d|read from its end)");
      }
    }
    assertThat(refusedOf(cases).size()).isGreaterThan(samples() / 10);
    assertThat(refusedOf(cases).size()).isLessThan(samples() / 2);
  }

  @Test
  void composedFieldsAndAmbiguityAreExact() {
    List<Case> cases = cases(TemplateSample::composed, samples());
    for (Case each : cases) {
      if (each.template == null) {
        checkWitness(each, textsOf(each));
      } else {
        List<String> unwritten = checkFields(each, textsOf(each));
        if (!each.sample.toString().matches(".*(longest|shortest|lenientSpaces=true).*")) {
          assertWithMessage("format of %s", each.sample).that(unwritten).isEmpty();
        }
        checkFaults(each, " does not match .*: .+\\.$");
      }
    }
    assertThat(refusedOf(cases).size()).isGreaterThan(samples() / 10);
    assertThat(refusedOf(cases).size()).isLessThan(samples() / 2);
  }

  @Test
  void searchKeepsToTheBorders() {
    int matches = 0;
    for (Case each : acceptedOf(cases(TemplateSample::composed, samples()))) {
      List<String> probes = canSearch(each.template) ? each.sample.probes(10) : List.of();
      for (int i = 0; i < probes.size(); i++) {
        String glue = List.of(" ", "-", ".", "/", "", "+", " -").get(i % 7);
        String text = probes.get(i) + glue + probes.get((i + 2) % probes.size());
        matches += checkSearch(each, text.substring(0, Math.min(14, text.length())));
      }
    }
    assertThat(matches).isGreaterThan(2 * samples());
  }

  @Test
  void everyFixCompilesAndAdmitsNoNewText() {
    List<Case> refused = refusedOf(cases(TemplateSample::composed, samples()));
    int mended = 0;
    for (Case each : refused) {
      List<Template> fixes = fixesOf(each);
      mended += fixes.isEmpty() ? 0 : 1;
      for (Template fix : fixes) {
        for (String text : textsOf(each)) {
          if (fix.matches(text) && each.sample.oracle().readings(text).isEmpty()) {
            throw new AssertionError(fix + " for " + each.sample + " admits '" + text + "'");
          }
        }
      }
    }
    // Where digits would be divided, the advice is in words alone.
    long inWords =
        refused.stream()
            .filter(each -> each.refusal.getMessage().contains("Put a separator"))
            .count();
    assertThat(mended + inWords).isGreaterThan(refused.size() / 2);
    assertThat(mended).isGreaterThan(refused.size() / 5);
  }

  private static boolean canSearch(Template template) {
    try {
      return template.search("").isEmpty();
    } catch (PatternException refusal) {
      assertThat(refusal).hasMessageThat().startsWith("[PrecastGreedySearch]");
      return false;
    }
  }

  /** Pastes each fix that the error offers. */
  private static List<Template> fixesOf(Case each) {
    Matcher advice = ADVICE.matcher(each.refusal.getMessage());
    List<Template> fixes = new ArrayList<>();
    if (advice.find()) {
      if (advice.group(1) != null) {
        fixes.add(each.sample.compile(Map.of(), advice.group(1)));
      }
      String patterns = advice.group(2) != null ? advice.group(2) : advice.group(3);
      if (patterns != null) {
        Map<String, String> edits = new HashMap<>();
        for (String edit : patterns.split(" and ", -1)) {
          String[] both = edit.split(" in place of ", -1);
          edits.put(both.length == 2 ? both[1] : each.sample.template(), both[0]);
        }
        fixes.add(each.sample.compile(edits, each.sample.definition().options().delimiters()));
      }
    }
    return fixes;
  }

  private static void checkWitness(Case each, List<String> texts) {
    String message = each.refusal.getMessage();
    assertThat(message).startsWith("[PrecastAmbiguousTemplate] The text \"");
    String witness = message.split("\"", -1)[1].replace("\\t", "\t");
    TemplateOracle oracle = each.sample.oracle();
    // A longer text is shortened in the message, and too much for the oracle.
    if (witness.length() <= 16) {
      assertWithMessage("%s: %s", each.sample, message).that(oracle.isAmbiguous(witness)).isTrue();
    }
    assertWithMessage("shorter for %s than in %s", each.sample, message)
        .that(
            texts.stream()
                .filter(text -> text.length() < witness.length())
                .filter(text -> oracle.readings(text).size() > 1)
                .toList())
        .isEmpty();
  }

  /** Returns the texts whose values {@code format} refuses. */
  private static List<String> checkFields(Case each, List<String> texts) {
    Template template = each.template;
    assertThat(template.names()).isEqualTo(each.sample.names());
    Optional<Pattern> regex = regexOf(each);
    TemplateOracle oracle = each.sample.oracle();
    List<String> unwritten = new ArrayList<>();
    for (String text : texts) {
      List<Found> expected = oracle.readings(text);
      Optional<Template.Fields> found = template.find(text);
      checkEqual(shown(template, found.stream()), shown(expected), each, text);
      checkEqual(template.matches(text), found.isPresent(), each, text);
      regex.ifPresent(
          own -> checkEqual(own.matcher(text).matches(), found.isPresent(), each, text));
      if (found.isPresent()) {
        String written;
        try {
          written = template.format(found.get().asMap());
        } catch (IllegalArgumentException refusal) {
          assertWithMessage("%s", each.sample).that(refusal).hasMessageThat().contains("read");
          unwritten.add(text);
          continue;
        }
        checkEqual(template.find(written), found, each, text + "' and then '" + written);
      }
    }
    return unwritten;
  }

  /** Only a list whose items a preference divides can lack a safe regex. */
  private static Optional<Pattern> regexOf(Case each) {
    try {
      return Optional.of(Pattern.compile(each.template.regex()));
    } catch (PatternException refusal) {
      assertThat(refusal).hasMessageThat().startsWith("[PrecastNoRegex]");
      assertThat(each.sample.toString())
          .containsMatch("separator.*(longest|shortest|lenientSpaces=true)");
      return Optional.empty();
    }
  }

  private static void checkFaults(Case each, String form) {
    Pattern message = Pattern.compile(form);
    for (String text : SHORT_TEXTS) {
      if (!each.template.matches(text)) {
        assertThat(assertThrows(IllegalArgumentException.class, () -> each.template.parse(text)))
            .hasMessageThat()
            .containsMatch(message);
      }
    }
  }

  /** Returns the number of matches. */
  private static int checkSearch(Case each, String text) {
    Template template = each.template;
    List<Found> expected = each.sample.oracle().searchAll(text);
    StringBuilder replaced = new StringBuilder(text);
    for (int i = expected.size() - 1; i >= 0; i--) {
      replaced.replace(expected.get(i).start(), expected.get(i).end(), "<$1>");
    }
    checkEqual(template.replaceAll(text, fields -> "<$1>"), replaced.toString(), each, text);
    List<Template.Fields> all = template.searchAll(text);
    checkEqual(
        all.stream().map(Template.Fields::asMap).toList(),
        expected.stream().map(Found::asMap).toList(),
        each,
        text);
    checkEqual(template.search(text), all.stream().findFirst(), each, text);
    return all.size();
  }

  /** Returns the values and the texts of each reading. */
  private static List<?> shown(List<Found> readings) {
    return readings.stream()
        .map(
            found ->
                List.of(
                    found.asMap(), found.inner().stream().collect(toMap(Found::name, Found::text))))
        .toList();
  }

  private static List<?> shown(Template template, Stream<Template.Fields> readings) {
    return readings
        .map(
            fields ->
                List.of(
                    fields.asMap(),
                    template.names().stream()
                        .filter(fields::has)
                        .collect(toMap(name -> name, fields::text))))
        .toList();
  }

  private static void checkEqual(Object actual, Object expected, Case each, String text) {
    if (!actual.equals(expected)) {
      throw new AssertionError(
          each.sample + " on '" + text + "': " + actual + ", and not " + expected);
    }
  }

  private static List<String> textsOf(Case each) {
    return Stream.concat(SHORT_TEXTS.stream(), each.sample.probes(40).stream()).toList();
  }

  /** Leaves out the samples with a nested template that is refused by itself. */
  private static List<Case> cases(Function<Random, TemplateSample> maker, int count) {
    Random random = new Random(FixedSeed.SEED);
    List<Case> cases = new ArrayList<>();
    while (cases.size() < count) {
      TemplateSample sample = maker.apply(new Random(random.nextLong()));
      if (sample.hasSoundParts()) {
        try {
          cases.add(new Case(sample, sample.compile(), null));
        } catch (PatternException refusal) {
          cases.add(new Case(sample, null, refusal));
        }
      }
    }
    return cases;
  }

  private static List<Case> acceptedOf(List<Case> cases) {
    return cases.stream().filter(each -> each.template != null).toList();
  }

  private static List<Case> refusedOf(List<Case> cases) {
    return cases.stream().filter(each -> each.template == null).toList();
  }
}
