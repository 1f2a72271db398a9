package shop;

import dev.precast.engine.files.FileWalk;
import dev.precast.engine.glob.Glob;
import dev.precast.engine.match.Match;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.range.DecimalRange;
import dev.precast.engine.range.NumberRange;
import dev.precast.engine.template.Template;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shop.Formats.Archive;
import shop.Formats.Offer;
import shop.Formats.Region;
import shop.Formats.Server;
import shop.Formats.Table;

/** Written against release 1.2.0. It and its output change only by what the changelog lists. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    records();
    fields();
    numbers();
    references();
    templates();
    engine(Path.of(args[0], "tables"));
    Basics.run(Path.of(args[0], "sources"));
    Composed.run();
  }

  private static void records() {
    show("table", FormatsTableLookup.parse("db1.orders_07"), FormatsTableLookup.find("db1.orders_7"));
    show("table", FormatsTableLookup.format(2, 11), FormatsTableLookup.format(new Table(0, 1)));
    show("table", failure(() -> FormatsTableLookup.format(1, 13)), failure(() -> FormatsTableLookup.parse("db")));
    show("table", "db3.orders_13".matches(FormatsTableLookup.REGEX), "db3.orders_01".matches(FormatsTableLookup.ANCHORED_REGEX));
    show("table", FormatsTableLookup.pattern().matcher("db3.orders_12").matches());
    show("server", FormatsServerLookup.parse("a.org"), FormatsServerLookup.parse("a.org:443"));
    show("server", FormatsServerLookup.format("a", null), FormatsServerLookup.format(new Server("a", 1)));
    show("server", FormatsServerLookup.matches("a:0"), failure(() -> FormatsServerLookup.format("A", 1)));
    show("offer", FormatsOfferLookup.parse("us-1/4.50x3000000000"), FormatsOfferLookup.find("EU/4.50"));
    show("offer", FormatsOfferLookup.format(new Offer(Region.EU, new BigDecimal("4.5"), null)));
    show("offer", failure(() -> FormatsOfferLookup.format(Region.UNUSED, BigDecimal.ONE, 1L)));
    show("offer", failure(() -> FormatsOfferLookup.format(Region.EU, new BigDecimal("4.505"), 1L)));
    show("archive", FormatsArchiveLookup.parse("a.gz.tar.bz2"), FormatsArchiveLookup.find("...gz"));
    show("archive", failure(() -> new Archive("a/b", "gz")), FormatsArchiveLookup.matches("secret.gz"));
    show("archive", failure(() -> FormatsArchiveLookup.find("secret.gz")));
    show("mixed", FormatsMixedLookup.parse("-2147483648/007"), FormatsMixedLookup.matches("2147483648/007"));
    show("mixed", FormatsMixedLookup.matches("+1/007"), FormatsMixedLookup.matches("01/007"));
  }

  private static void fields() {
    FormatsVersion.Fields version = FormatsVersion.parse("1.2");
    long major = version.major();
    Integer patch = version.patch();
    show("version", version, major, patch, FormatsVersion.format(version));
    show("version", version.equals(FormatsVersion.parse("1.2")), version.equals(FormatsVersion.parse("1")));
    show("version", FormatsVersion.format(1, null, null), failure(() -> FormatsVersion.format(1, null, 3)));
    FormatsNumbers.Fields numbers = FormatsNumbers.parse("7|fF|95|-005|+52.520");
    show("numbers", numbers, FormatsNumbers.format(numbers), FormatsNumbers.matches("7|ff|96|005|0"));
    FormatsTexts.Fields texts = FormatsTexts.parse("AB:C:web2/e x/z/y");
    show("texts", texts, texts.host(), FormatsTexts.format(texts), FormatsTexts.matches("AB:C:web2/../y"));
    show("unnamed", FormatsUnnamed.parse("https://$7{255"), FormatsUnnamed.format(7));
    show("fieldless", Pair.matches("0.255"), Pair.matches("0.256"), "0.255".matches(Pair.REGEX));
  }

  private static void numbers() {
    show("latitude", FormatsLatitudeLookup.parse("52.520"), FormatsLatitudeLookup.matches("90.000001"));
    show("latitude", FormatsLatitudeLookup.parseOr("-0", BigDecimal.TEN), FormatsLatitudeLookup.REGEX);
    show("latitude", failure(() -> FormatsLatitudeLookup.parse(".5")));
    show("price", FormatsPriceLookup.format(new BigDecimal("4.5")), FormatsPriceLookup.matches("+0.01"));
    show("price", FormatsPriceLookup.contains(BigDecimal.ZERO), FormatsPriceLookup.ANCHORED_REGEX);
    show("hex", FormatsHexByteLookup.parse("FF"), FormatsHexByteLookup.format(10));
  }

  /** Most of these infer their types only while the methods have no other overloads. */
  private static void references() {
    List<String> names = List.of("db2.orders_01", "other", "db1.orders_12");
    List<Table> tables = names.stream().map(FormatsTableLookup::find).flatMap(Optional::stream).toList();
    show("references", tables.stream().map(FormatsTableLookup::format).toList());
    show("references", names.stream().filter(FormatsTableLookup::matches).map(FormatsTableLookup::parse).toList());
    BiFunction<Integer, Integer, String> format = FormatsTableLookup::format;
    Function<CharSequence, Server> server = FormatsServerLookup::parse;
    show("references", format.apply(3, 3), server.apply(new StringBuilder("h:1")));
    show("references", sorted(Comparator.comparing(FormatsLatitudeLookup::parse), "10", "9.5"));
    show("references", Stream.of("2.1", "1.9").map(FormatsVersion::parse).map(FormatsVersion.Fields::minor).toList());
    show("references", Stream.of(BigDecimal.ONE).filter(FormatsPriceLookup::contains).map(FormatsPriceLookup::format).toList());
    DecimalRange any = DecimalRange.any();
    show("references", sorted(Comparator.comparing(any::parse), "10", "9.5"));
    Template.Fields fields = Optional.of("{b:0..9}{a:0..9}").map(Template::compile).orElseThrow().parse("12");
    show("references", sorted(Comparator.comparing(fields::number), "a", "b"));
    show("references", sorted(Comparator.comparing(fields::text).reversed(), "b", "a"));
  }

  private static void templates() {
    Template offer = Template.compile("{region:eu,us}/{price:0..;scale=1..2}{,x{count:01..99}}");
    Template.Fields fields = offer.parse("eu/4.50x07");
    show("template", offer, offer.names(), "eu/4.5x01".matches(offer.regex()), offer.wildcardCount());
    show("template", fields, fields.asMap(), fields.number("count"), fields.text("count"), fields.decimal("price"));
    show("template", fields.asMap().values().stream().map(value -> value.getClass().getSimpleName()).toList());
    Template.Fields fewer = offer.find("us/1.0").orElseThrow();
    show("template", fewer.has("count"), failure(() -> fewer.number("count")), failure(() -> fewer.text("other")));
    show("template", offer.format(fields.asMap()), offer.format(Map.of("region", "us", "price", 3, "count", "09")));
    show("template", failure(() -> offer.format(Map.of("region", "us"))), failure(() -> offer.parse("eu/4")));
    show("template", fields.equals(offer.parse("eu/4.50x07")), offer.filter(List.of("eu/0.1", "ap/0.1")));
    show("template", Template.compile("{name}-{n:1..}.{rest:[a-z.]}").parse("a-1-22.tar.gz").asMap());
    show("template", Template.compile("{a}/{b:**}").wildcardCount(), Template.compile("{a;b,c}").matches("a;b"));
    for (String refused : List.of("{a}-{b}", "{a:1..99}{b:1..99}", "{a}/{a}", "{user-id}", "{a:1..9")) {
      show("refused", failure(() -> Template.compile(refused)));
    }
  }

  private static void engine(Path root) throws IOException {
    DecimalRange price = DecimalRange.any().above("0").atMost("99.5").minScale(1).maxScale(2);
    show("decimal", price.matches("99.50"), price.matches("0.0"), price.parse("4.50"), price.regex());
    show("decimal", price.format(BigDecimal.TEN), price.parseOr("4", BigDecimal.ONE), failure(() -> price.parse("x")));
    show("decimal", DecimalRange.of("-1", "1").lenientSign().matches("-0"), failure(() -> price.below("0")));
    show("decimal", DecimalRange.any().atLeast("1").contains(new BigDecimal("1e30")));
    NumberRange hex = NumberRange.of(0, 255).radix(16).width(2);
    show("range", hex.parse("fF"), hex.format(10), hex.regex(), failure(() -> hex.format(256)));
    Glob glob = Glob.compileStrict(List.of("src/**/*.{java,kt}", "!**/old/**"));
    show("glob", glob.matches(Path.of("src", "A.kt")), glob.couldMatchBelow("docs"), glob.matchingPatterns("src/A.kt"));
    Match<String, String> kind =
        Match.<String, String>builder()
            .matches(Template.compile("v{n:1..}")).then("version")
            .matches(price).then("price")
            .build();
    show("match", Stream.of("v2", "2.0", "x").map(kind::find).toList());
    for (String name : List.of("db1.orders_07", "notes.txt")) {
      Files.writeString(Files.createDirectories(root).resolve(name), name);
    }
    show("walk", FileWalk.in(root).include(FormatsTableLookup::matches, String::isEmpty).list());
  }

  private static List<String> sorted(Comparator<String> order, String... texts) {
    return Stream.of(texts).sorted(order).toList();
  }

  private static String failure(Supplier<?> action) {
    try {
      return "no failure: " + action.get();
    } catch (PatternException e) {
      return e.getMessage().split(" ", 2)[0] + " in " + e.pattern();
    } catch (IllegalArgumentException | IllegalStateException e) {
      return e.getClass().getSimpleName();
    }
  }

  private static void show(String label, Object... results) {
    System.out.println(label + " " + Arrays.toString(results));
  }
}
