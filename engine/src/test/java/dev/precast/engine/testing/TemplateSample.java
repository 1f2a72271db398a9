package dev.precast.engine.testing;

import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.template.Template;
import dev.precast.engine.testing.TemplateOracle.Choice;
import dev.precast.engine.testing.TemplateOracle.Close;
import dev.precast.engine.testing.TemplateOracle.Found;
import dev.precast.engine.testing.TemplateOracle.Leaf;
import dev.precast.engine.testing.TemplateOracle.Loop;
import dev.precast.engine.testing.TemplateOracle.Open;
import dev.precast.engine.testing.TemplateOracle.Part;
import dev.precast.engine.testing.TemplateOracle.Preference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A seeded template over few characters, made from the grammar together with its oracle. */
public final class TemplateSample {
  /** Every text of up to five of the characters that samples are made of. */
  public static final List<String> TEXTS = texts("01a-.", 5);

  /** These characters also matter to options. */
  private static final String ALPHABET = "01a-. A/";

  private static final List<String> SHORT_TEXTS = texts(ALPHABET, 3);
  private static final Function<Found, Object> TEXT = Found::text;
  private static final Function<Found, Object> MAP = Found::asMap;
  private static final Function<Found, Object> LIST = Found::asList;
  private static final Function<Found, Object> WHOLE = parsedBy(Long::valueOf);
  private static final Function<Found, Object> HEX = parsedBy(text -> Long.valueOf(text, 16));
  private static final Function<Found, Object> DECIMAL = parsedBy(BigDecimal::new);
  private static final Function<Found, Object> DOUBLE = parsedBy(Double::valueOf);

  private static Function<Found, Object> parsedBy(Function<String, Object> parser) {
    return found -> parser.apply(found.text());
  }

  /** A spec and, written independently, what it matches and what that is worth. */
  private record Kind(String spec, Predicate<String> matches, Function<Found, Object> value) {}

  private final Random random;
  private final boolean isPlain;
  private final int level;
  private final TextOptions options;
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, TemplateSample> nested = new LinkedHashMap<>();
  private final StringBuilder written = new StringBuilder();
  private final List<Part> parts = new ArrayList<>();
  private final Map<Leaf, List<String>> examples = new HashMap<>();

  /** Whether a slash can stand before what comes next. For a field, its separator counts too. */
  private BooleanSupplier followsSlash;

  private AtomicBoolean separatorIsSlash = new AtomicBoolean();

  private TemplateSample(Random random, boolean isPlain, int level, BooleanSupplier followsSlash) {
    this.followsSlash = followsSlash;
    this.random = random;
    this.isPlain = isPlain;
    this.level = level;
    this.options =
        new TextOptions(oneIn(4) ? pick("-", "/-", "/.", "") : "/", oneIn(5), oneIn(5), false);
    addPadding(parts);
    addRun(parts, level, List.of());
    addPadding(parts);
  }

  /** Returns a sample of only fields, text and optional parts, without options on the builder. */
  public static TemplateSample plain(Random random) {
    return new TemplateSample(random, /* isPlain= */ true, 0, () -> false);
  }

  /** Returns a sample of the whole grammar. */
  public static TemplateSample composed(Random random) {
    return new TemplateSample(random, /* isPlain= */ false, 0, () -> false);
  }

  public String template() {
    return written.toString();
  }

  public List<String> names() {
    return List.copyOf(names);
  }

  public TemplateOracle oracle() {
    return new TemplateOracle(parts);
  }

  public Definition definition() {
    Map<String, Definition> named = new HashMap<>();
    nested.forEach((name, sample) -> named.put(name, sample.definition()));
    return Definition.of(template(), options, named);
  }

  /** Whether each nested template is unambiguous by itself, as one must be to be defined. */
  public boolean hasSoundParts() {
    try {
      nested.values().forEach(TemplateSample::compile);
      return true;
    } catch (PatternException refusal) {
      if (refusal.getMessage().startsWith("[PrecastAmbiguousTemplate]")) {
        return false;
      }
      throw refusal;
    }
  }

  public Template compile() {
    return compile(Map.of(), options.delimiters());
  }

  /** Compiles it with each pattern among the keys replaced by its value. */
  public Template compile(Map<String, String> edits, String delimiters) {
    Template.Builder builder =
        Template.builder(edits.getOrDefault(template(), template())).delimiters(delimiters);
    for (Map.Entry<String, TemplateSample> each : nested.entrySet()) {
      TemplateSample inner = each.getValue();
      builder = builder.define(each.getKey(), inner.compile(edits, inner.options.delimiters()));
    }
    builder = options.ignoreCase() ? builder.ignoreCase() : builder;
    return (options.lenientSpaces() ? builder.lenientSpaces() : builder).build();
  }

  /** Returns texts that match or nearly do. They are short enough for the oracle. */
  public List<String> probes(int count) {
    Set<String> probes = new LinkedHashSet<>();
    for (int i = 0; i < count; i++) {
      StringBuilder text = new StringBuilder();
      spell(parts, text);
      text.setLength(Math.min(text.length(), 12));
      probes.add(text.toString());
      int at = random.nextInt(text.length() + 1);
      char c = ALPHABET.charAt(random.nextInt(ALPHABET.length()));
      probes.add(text.replace(at, at + random.nextInt(2), oneIn(3) ? "" : "" + c).toString());
    }
    return List.copyOf(probes);
  }

  @Override
  public String toString() {
    return "'" + template() + "' with " + options + (nested.isEmpty() ? "" : " and " + nested);
  }

  private void spell(List<Part> run, StringBuilder text) {
    for (Part part : run) {
      if (part instanceof Leaf leaf) {
        List<String> all =
            examples.computeIfAbsent(
                leaf, key -> SHORT_TEXTS.stream().filter(leaf.matches()).toList());
        // The short ones come first.
        text.append(all.isEmpty() ? "" : all.get(random.nextInt(1 + random.nextInt(all.size()))));
      } else if (part instanceof Choice choice) {
        spell(choice.choices().get(random.nextInt(choice.choices().size())), text);
      } else if (part instanceof Loop loop) {
        for (int i = Math.min(loop.max(), loop.min() + random.nextInt(3)); i > 0; i--) {
          spell(loop.body(), text);
        }
      }
    }
  }

  /** Adds some pieces, one of them a field. Its name may be one of those {@code shared}. */
  private void addRun(List<Part> run, int depth, List<String> shared) {
    int size = random.nextInt(1, depth == 0 ? 5 : 3);
    int fieldAt = random.nextInt(size);
    for (int i = 0; i < size; i++) {
      int choice = random.nextInt(8);
      if (i == fieldAt && !shared.isEmpty()) {
        startField();
        addField(run, shared.get(0), pick(textKinds()));
      } else if (i == fieldAt || choice < (isPlain ? 3 : 1)) {
        addField(run, "f" + names.size());
      } else if (oneIn(6)) {
        addField(run, "");
      } else if (choice < (isPlain ? 7 : 6) || depth >= 2) {
        addText(run, oneIn(6) ? pick("/", " ", " - ", "a ") : null);
      } else {
        addChoices(run, depth);
      }
    }
  }

  private void addChoices(List<Part> run, int depth) {
    List<String> shared = oneIn(4) ? List.of("s" + written.length()) : List.of();
    List<List<Part>> choices = new ArrayList<>();
    int count = oneIn(4) ? 3 : 2;
    int bare = isPlain ? 0 : random.nextInt(count + 1);
    BooleanSupplier before = followsSlash;
    List<BooleanSupplier> after = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      followsSlash = before;
      written.append(i == 0 ? '{' : ',');
      List<Part> choice = new ArrayList<>();
      if (i != bare) {
        addRun(choice, depth + 1, shared);
      } else if (oneIn(3)) {
        addText(choice, "-");
      }
      choices.add(choice);
      after.add(followsSlash);
    }
    followsSlash = () -> after.stream().anyMatch(BooleanSupplier::getAsBoolean);
    written.append('}');
    run.add(new Choice(choices));
  }

  private void addText(List<Part> run, String text) {
    if (text != null && options.lenientSpaces() && text.contains(" ")) {
      addLenient(run, text);
      return;
    }
    Kind kind =
        text != null
            ? text(text, Pattern.quote(text))
            : pick(
                text("-", "-"),
                text("-", "-"),
                text(".", "\\."),
                text(".", "\\."),
                text("a", "a"),
                text("1", "1"),
                text(".a", "\\.a"),
                text("{,a}", "a?"),
                text("{-,.,--}", "-|\\.|--"),
                whole("{0..10}", 10, 0, 10));
    if (!kind.spec.equals("{,a}")) {
      followsSlash = () -> kind.spec.equals("/");
    }
    written.append(kind.spec);
    run.add(new Leaf(kind.matches, Preference.NONE));
  }

  /** A blank has a known character on both sides, since those decide whether it can be left out. */
  private void addLenient(List<Part> run, String text) {
    boolean isOptional = !text.equals("a ");
    addText(run, isOptional ? "-" : "a");
    written.append(' ');
    run.add(
        isOptional
            ? new Leaf(String::isBlank, Preference.PADDING)
            : new Leaf(each -> !each.isEmpty() && each.isBlank(), Preference.LONGEST));
    addText(run, "1");
  }

  private void startField() {
    BooleanSupplier before = followsSlash;
    AtomicBoolean separator = new AtomicBoolean();
    separatorIsSlash = separator;
    followsSlash = () -> before.getAsBoolean() || separator.get();
  }

  private void addField(List<Part> run, String name) {
    startField();
    if (!name.isEmpty() && level < 2 && oneIn(6)) {
      String type = "T" + nested.size();
      TemplateSample inner =
          new TemplateSample(random, /* isPlain= */ false, level + 1, followsSlash);
      nested.put(type, inner);
      written.append('{').append(name).append(':').append(type);
      close(run, name, inner.parts, MAP, oneIn(2) ? pick("-", ".", "--", "/") : null);
    } else if (!name.isEmpty() && oneIn(12)) {
      String separator = pick("-", ".", "--");
      Predicate<String> star = star(1, Integer.MAX_VALUE);
      Predicate<String> item = trimmed(text -> star.test(text) && !text.contains(separator));
      written.append('{').append(name);
      close(run, name, List.of(new Leaf(item, Preference.NONE)), TEXT, separator);
    } else {
      Kind kind = random.nextBoolean() ? pick(textKinds()) : pick(numberKinds());
      boolean needsName = kind.value.equals(DOUBLE) || kind.spec.matches("a[,{].*|,.*");
      addField(run, name, name.isEmpty() && needsName ? text("{a,a1}", "a|a1") : kind);
    }
  }

  private void addField(List<Part> run, String name, Kind kind) {
    written.append('{').append(name).append(name.isEmpty() ? "" : ":").append(kind.spec);
    Predicate<String> matches = kind.matches;
    if (kind.value.equals(TEXT) && oneIn(5)) {
      boolean several = !name.isEmpty() && oneIn(2);
      written.append(several ? ";except=1,a." : ";except=a");
      matches = matches.and(regex(several ? "1|a\\." : "a").negate());
    }
    Preference preference =
        oneIn(4) ? pick(Preference.LONGEST, Preference.SHORTEST) : Preference.NONE;
    written.append(preference == Preference.LONGEST ? ";longest" : "");
    written.append(preference == Preference.SHORTEST ? ";shortest" : "");
    Leaf leaf = new Leaf(name.isEmpty() ? matches : trimmed(matches), preference);
    String separator = pick("-", ".", "--", "/", matches.test("") ? "-" : "");
    boolean isList = !name.startsWith("s") && oneIn(5);
    BooleanSupplier before = followsSlash;
    close(run, name, List.of(leaf), kind.value, isList ? separator : null);
    if (kind.spec.equals(",-")) {
      followsSlash = before;
    }
  }

  /** Ends a field, which is a list if it has a separator. */
  private void close(
      List<Part> run,
      String name,
      List<Part> body,
      Function<Found, Object> value,
      String separator) {
    boolean isNamed = !name.isEmpty();
    List<Part> content = body;
    separatorIsSlash.set("/".equals(separator));
    followsSlash = () -> false;
    if (separator != null) {
      int[] count = pick(new int[][] {{1, 99}, {1, 99}, {0, 99}, {2, 2}, {0, 2}, {2, 99}});
      written.append(";separator=").append(separator);
      if (count[0] != 1) {
        written.append(";count=").append(count[0]);
        written.append(count[0] == count[1] ? "" : count[1] == 99 ? ".." : ".." + count[1]);
      }
      List<Part> item = isNamed ? captured("item", body, value) : body;
      List<Part> more = new ArrayList<>(List.of(new Leaf(separator::equals, Preference.NONE)));
      more = isNamed ? padded(more) : more;
      more.addAll(item);
      List<Part> some = new ArrayList<>(item);
      some.add(new Loop(more, count[0] - 1, count[1] - 1));
      content = count[0] == 0 ? List.of(new Choice(List.of(List.of(), some))) : some;
    }
    written.append('}');
    if (isNamed) {
      names.add(name);
      run.addAll(padded(captured(name, content, separator == null ? value : LIST)));
    } else {
      run.addAll(content);
    }
  }

  private static List<Part> captured(String name, List<Part> body, Function<Found, Object> value) {
    List<Part> all = new ArrayList<>(List.of(new Open(name, value)));
    all.addAll(body);
    all.add(new Close());
    return all;
  }

  private List<Part> padded(List<Part> body) {
    List<Part> all = new ArrayList<>();
    addPadding(all);
    all.addAll(body);
    addPadding(all);
    return all;
  }

  private void addPadding(List<Part> run) {
    if (options.lenientSpaces()) {
      run.add(new Leaf(String::isBlank, Preference.PADDING));
    }
  }

  private Predicate<String> trimmed(Predicate<String> matches) {
    return options.lenientSpaces() ? matches.and(text -> text.equals(text.strip())) : matches;
  }

  private Kind[] textKinds() {
    Stream<Kind> always =
        Stream.of(
            new Kind("*", star(1, Integer.MAX_VALUE), TEXT),
            new Kind("*;length=2", star(2, 2), TEXT),
            new Kind("*;length=1..3", star(1, 3), TEXT),
            new Kind("**", stars(), TEXT),
            text("[^-]", "[^-]+"),
            text("[a.]", "[a.]+"),
            text("[01];length=2", "[01]{2}"),
            text("[a1];length=2..", "[a1]{2,}"),
            text("a,a1", "a|a1"),
            text("a,1.a,.", "a|1\\.a|\\."),
            text("a{0..1}", "a[01]"));
    Stream<Kind> composed =
        Stream.of(
            new Kind("*;length=0..", star(0, Integer.MAX_VALUE), TEXT),
            text("[a];length=0..2", "a{0,2}"),
            text("[^a]", "[^a]+"),
            text(",-", "-?"),
            text("a,{1..}", "a|[1-9][0-9]*"),
            text("{[a];length=1}{[01]}", "a[01]+"));
    return (isPlain ? always : Stream.concat(always, composed)).toArray(Kind[]::new);
  }

  private Kind[] numberKinds() {
    Stream<Kind> always =
        Stream.of(
            whole("0..11", 10, 0, 11),
            whole("1..", 10, 1, Long.MAX_VALUE),
            whole("-10..1", 10, -10, 1),
            whole("..-1", 10, Long.MIN_VALUE, -1),
            whole("1..a0;radix=16", 16, 1, 0xa0),
            new Kind("00..10", regex("0[0-9]|10"), WHOLE),
            new Kind("00..10;optionalZeros", regex("0?[0-9]|10"), WHOLE),
            new Kind("0..110..10", regex("0|[1-9]0|1[01]0"), WHOLE),
            new Kind("-01..001", regex("-01|00[01]"), WHOLE),
            new Kind("-1..1;width=2", regex("-01|0[01]"), WHOLE),
            decimal("0..1;scale=0..1", "[01](\\.[0-9])?", 0, 1),
            decimal("-1..10;scale=1..", "(?!-0\\.0*$)-?(0|[1-9][0-9]*)\\.[0-9]+", -1, 10));
    Stream<Kind> composed =
        Stream.of(
            new Kind("1..10;leadingZeros", regex("0*([1-9]|10)"), WHOLE),
            new Kind("-1..1;lenientSign", regex("[-+]?[01]"), WHOLE),
            new Kind("0..1;leadingZeros;lenientSign", regex("\\+?0*[01]|-0+"), WHOLE),
            new Kind(
                "double", regex("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?"), DOUBLE),
            decimal("0..10;scale=0..1;width=2", "[0-9]{2}(\\.[0-9])?", 0, 10),
            decimal("0..1;scale=0..;leadingZeros", "[0-9]+(\\.[0-9]+)?", 0, 1));
    return (isPlain ? always : Stream.concat(always, composed)).toArray(Kind[]::new);
  }

  private Predicate<String> star(int min, int max) {
    BooleanSupplier isName = followsSlash;
    return text -> {
      String delimiters = options.delimiters() + (isName.getAsBoolean() ? "/" : "");
      return min <= text.length()
          && text.length() <= max
          && text.chars().allMatch(c -> delimiters.indexOf(c) < 0)
          && !(delimiters.contains("/") && (text.equals(".") || text.equals("..")));
    };
  }

  private Predicate<String> stars() {
    BooleanSupplier isPath = followsSlash;
    return text ->
        !text.isEmpty()
            && !(isPath.getAsBoolean()
                && (text.startsWith("/") || ("/" + text + "/").contains("/../")));
  }

  private Kind text(String spec, String regex) {
    return new Kind(spec, regex(regex), TEXT);
  }

  private Predicate<String> regex(String regex) {
    return remembered(
        Pattern.compile(regex, options.ignoreCase() ? Pattern.CASE_INSENSITIVE : 0)
            .asMatchPredicate());
  }

  private Kind whole(String spec, int radix, long min, long max) {
    Predicate<String> form = regex(radix == 16 ? "[1-9aA][0-9aA]{0,9}" : "0|-?[1-9][0-9]{0,17}");
    return new Kind(
        spec,
        form.and(text -> min <= Long.parseLong(text, radix) && Long.parseLong(text, radix) <= max),
        radix == 16 ? HEX : WHOLE);
  }

  private Kind decimal(String spec, String form, int min, int max) {
    return new Kind(
        spec,
        regex(form)
            .and(text -> new BigDecimal(text).compareTo(BigDecimal.valueOf(min)) >= 0)
            .and(text -> new BigDecimal(text).compareTo(BigDecimal.valueOf(max)) <= 0),
        DECIMAL);
  }

  private static Predicate<String> remembered(Predicate<String> matches) {
    Map<String, Boolean> known = new HashMap<>();
    return text -> known.computeIfAbsent(text, matches::test);
  }

  /** Decides on something that a plain sample never has. */
  private boolean oneIn(int count) {
    return !isPlain && random.nextInt(count) == 0;
  }

  @SafeVarargs
  private <T> T pick(T... all) {
    return all[random.nextInt(all.length)];
  }

  private static List<String> texts(String alphabet, int length) {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; texts.get(i).length() < length; i++) {
      for (int k = 0; k < alphabet.length(); k++) {
        texts.add(texts.get(i) + alphabet.charAt(k));
      }
    }
    return List.copyOf(texts);
  }
}
