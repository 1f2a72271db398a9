package dev.precast.benchmarks.template;

import dev.precast.annotations.TextTemplate;
import dev.precast.benchmarks.template.Task.Contender;
import dev.precast.engine.template.Template;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lines whose fields can hold their separators, so that the first one counts. */
final class Separators {
  private static final String SETTING = "{key:**;shortest}={value:**}";
  private static final Pattern SETTING_PATTERN = Pattern.compile("(.+?)=(.+)");
  private static final Pattern MOVE_PATTERN =
      Pattern.compile("(.+?) -> (.+?) \\((0|[1-9][0-9]*)\\)");
  private static final Pattern LIMITED_PATTERN = Pattern.compile("([^/]+?)=([^/]{1,1000})");

  @TextTemplate(value = SETTING, className = "SettingLookup")
  record Setting(String key, String value) {
    /** Shows what the search for line breaks costs. */
    @TextTemplate(value = SETTING, multiline = true, className = "MultilineSettingLookup")
    static Setting ofLines(String key, String value) {
      return new Setting(key, value);
    }
  }

  @TextTemplate(value = "{a:**;shortest} -> {b:**;shortest} ({n:0..})", className = "MoveLookup")
  record Move(String a, String b, int n) {}

  /** No step can cut this one, so the general reader does. */
  @TextTemplate(value = "{key;shortest}={value;length=1..1000}", className = "LimitedLookup")
  record Limited(String key, String value) {}

  private Separators() {}

  static Task<String> findSetting(int words) {
    return new Task<>(
        random -> setting(random, words),
        List.of(
            new Contender<>("Precast", SettingLookup::find),
            new Contender<>("indexOf", Separators::settingByHand),
            new Contender<>("Pattern", Separators::settingByPattern),
            new Contender<>("Precast with multiline", MultilineSettingLookup::find)));
  }

  static Task<StringBuilder> findSettingInBuilder() {
    return new Task<>(
        random -> new StringBuilder(setting(random, 3)),
        List.of(
            new Contender<>("Precast", SettingLookup::find),
            new Contender<>("Pattern", Separators::settingByPattern)));
  }

  static Task<String> findSettingAtRunTime() {
    Template template = Template.compile(SETTING);
    return new Task<>(
        random -> setting(random, 3),
        List.of(
            new Contender<>(
                "Precast",
                text ->
                    template
                        .find(text)
                        .map(fields -> new Setting(fields.text("key"), fields.text("value")))),
            new Contender<>("Pattern", Separators::settingByPattern)));
  }

  static Task<String> findLimited() {
    return new Task<>(
        random -> setting(random, 3),
        List.of(
            new Contender<>("Precast", LimitedLookup::find),
            new Contender<>(
                "Pattern",
                text ->
                    matchOf(LIMITED_PATTERN, text)
                        .map(match -> new Limited(match.group(1), match.group(2))))));
  }

  static Task<String> findMove() {
    return new Task<>(
        random -> MoveLookup.format(move(random)) + (Samples.isSpoiled(random) ? "." : ""),
        List.of(
            new Contender<>("Precast", MoveLookup::find),
            new Contender<>(
                "Pattern",
                text ->
                    matchOf(MOVE_PATTERN, text)
                        .map(
                            match ->
                                new Move(
                                    match.group(1),
                                    match.group(2),
                                    Integer.parseInt(match.group(3)))))));
  }

  static Task<Move> formatMove() {
    return new Task<>(
        Separators::move,
        List.of(
            new Contender<>("Precast", MoveLookup::format),
            new Contender<>(
                "String.format",
                move -> String.format(Locale.ROOT, "%s -> %s (%d)", move.a, move.b, move.n))));
  }

  private static String setting(Random random, int words) {
    return Samples.word(random)
        + "."
        + Samples.word(random)
        + (Samples.isSpoiled(random) ? " " : "=")
        + Samples.words(random, words);
  }

  private static Move move(Random random) {
    return new Move(Samples.words(random, 2), Samples.words(random, 2), random.nextInt(1_000));
  }

  private static Optional<Setting> settingByHand(String text) {
    int at = text.indexOf('=');
    return at < 0
        ? Optional.empty()
        : Optional.of(new Setting(text.substring(0, at), text.substring(at + 1)));
  }

  private static Optional<Setting> settingByPattern(CharSequence text) {
    return matchOf(SETTING_PATTERN, text).map(match -> new Setting(match.group(1), match.group(2)));
  }

  static Optional<Matcher> matchOf(Pattern pattern, CharSequence text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.matches() ? Optional.of(matcher) : Optional.empty();
  }
}
