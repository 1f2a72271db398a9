package dev.precast.processor.testing;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes up templates, and reads texts by trying every way to divide them. */
public final class Templates {
  /**
   * The spec of a field, with the value of a text or else null, and texts on both sides of its
   * edges.
   */
  private record Spec(String text, Function<String, Object> value, List<String> examples) {}

  /**
   * A piece of a template. Only a field has a name, and only an optional part has pieces inside.
   */
  public static final class Piece {
    private final String name;
    private final Spec spec;
    private final List<Piece> inside;

    private Piece(String name, Spec spec, List<Piece> inside) {
      this.name = name;
      this.spec = spec;
      this.inside = inside;
    }

    @Override
    public String toString() {
      if (spec == null) {
        return "{," + textOf(inside) + "}";
      }
      return name == null ? spec.text : "{" + name + ":" + spec.text + "}";
    }
  }

  private static final String PLAIN = "0|-?[1-9][0-9]*";

  private static final List<Spec> FIELDS =
      List.of(
          whole("0..255", PLAIN, 10, 0, 255, "0 7 10 255 256 007 4294967297"),
          whole("1..9", PLAIN, 10, 1, 9, "1 9 0"),
          whole("01..12", "[0-9]{2}", 10, 1, 12, "01 12 09 00 13 7"),
          whole("100..999", PLAIN, 10, 100, 999, "100 999 099"),
          whole("-20..20", PLAIN, 10, -20, 20, "-20 20 0 -1 -0 -21"),
          whole("-09..09", "-0[1-9]|00[0-9]", 10, -9, 9, "-09 009 000 -00 05"),
          whole("-9..99;width=3", "(?!-000)-?[0-9]{3}", 10, -9, 99, "-009 099 000 -000 -09"),
          whole("0..100..5", "0|5|[1-9][0-9]*[05]", 10, 0, 100, "0 5 100 95 7 105"),
          whole("00..23;optionalZeros", "[0-9]{1,2}", 10, 0, 23, "0 00 7 07 23 24 007"),
          whole(
              "001..",
              "[0-9]{3}|[1-9][0-9]{3,}",
              10,
              1,
              Long.MAX_VALUE,
              "001 999 1000 000 01 0100"),
          whole(
              "1..",
              PLAIN,
              10,
              1,
              Long.MAX_VALUE,
              "1 42 9223372036854775807 9223372036854775808 18446744073709551617"),
          whole(
              "..",
              PLAIN,
              10,
              Long.MIN_VALUE,
              Long.MAX_VALUE,
              "0 -1 -9223372036854775808 9223372036854775807 -9223372036854775809"),
          whole("00..ff;radix=16", "[0-9a-fA-F]{2}", 16, 0, 255, "00 ff Ab fg f"),
          whole("-Z..ZZ;radix=36", "0|-?[1-9a-zA-Z][0-9a-zA-Z]*", 36, -35, 1295, "-z zZ 0 a -10"),
          decimal(
              "-90..90;scale=0..2",
              "(?!-0(\\.0*)?$)-?(0|[1-9][0-9]*)(\\.[0-9]{1,2})?",
              "-90",
              "90",
              "0 -90 90.00 1.5 90.01 -0.0 1."),
          decimal(
              "0.5..7.25;scale=2", "[0-9]\\.[0-9]{2}", "0.5", "7.25", "0.50 7.25 3.10 0.49 1.5"),
          text("*", "(?!\\.\\.?$)[^/]+", "a a.b ... é-1 😀 . .. a/b"),
          text("*;length=2", "(?!\\.\\.$)[^/]{2}", "ab 😀😀 .a .. 😀"),
          text("**", "(?s).+", "a a/b . x-1"),
          text("[a-z]", "[a-z]+", "a abc z aB"),
          text("[a-c7_~]", "[a-c7_~]+", "a c7 _~ b\u007f a\u0080 aá"),
          text("[^-./_~]", "[^-./_~]+", "a 😀é \u007f\u0080 a_b a~"),
          text("[^-]", "[^-]+", "a 😀.é 1/2 a-b"),
          text("[A-Z0-9];length=3", "[A-Z0-9]{3}", "A1Z 007 AB ABCD"),
          text("[acegikmoqé😀];length=2..3", "[acegikmoqé😀]{2,3}", "ac 😀é😀 qqq 😀 ab acac"),
          text("eu,us-{1..3}", "eu|us-[1-3]", "eu us-1 us-3 us-4 e"),
          text("a,ab,😀", "a|ab|😀", "a ab 😀 b"),
          text("A..F", "[A-F]", "A F G"),
          text("web{1..999}", "web[1-9][0-9]{0,2}", "web1 web999 web0"),
          text("{1..99}{1..99}", "([1-9][0-9]?){2}", "11 101 9999 100"),
          text("x{1..99999}y{1..99999}", "x[1-9][0-9]{0,4}y[1-9][0-9]{0,4}", "x1y1 x99999y5 x0y1"));

  private static final List<Spec> UNNAMED =
      Stream.concat(
              Stream.of("-", ".", "/", ":", "_", "=", "#", "x", "0", "--", ".db", "é", "😀")
                  .map(literal -> text(literal, Pattern.quote(literal), literal)),
              Stream.of(
                  text("{http,https}", "https?", "http https htt"),
                  text("{,v}", "v?", "v "),
                  text("{0..255}", "25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9]", "0 255 256")))
          .toList();

  private final Random random;
  private int fields;

  private Templates(Random random) {
    this.random = random;
  }

  /** Returns a template with at least one field. It may be ambiguous. */
  public static List<Piece> random(Random random) {
    return new Templates(random).pieces();
  }

  public static String textOf(List<Piece> template) {
    return template.stream().map(Piece::toString).collect(joining());
  }

  /** Returns a text that follows the template, though a field may be out of bounds. */
  public static String example(List<Piece> template, Random random) {
    StringBuilder text = new StringBuilder();
    for (Piece piece : template) {
      if (piece.spec != null) {
        text.append(Texts.pick(random, piece.spec.examples));
      } else if (random.nextInt(3) > 0) {
        text.append(example(piece.inside, random));
      }
    }
    return text.toString();
  }

  /** Returns the fields under each way to divide the text. */
  public static Set<Map<String, Object>> readings(List<Piece> template, String text) {
    return readings(template, text, false);
  }

  private static Set<Map<String, Object>> readings(
      List<Piece> template, String text, boolean followsSlash) {
    if (template.isEmpty()) {
      return text.isEmpty() ? Set.of(Map.of()) : Set.of();
    }
    Piece first = template.get(0);
    List<Piece> rest = template.subList(1, template.size());
    Set<Map<String, Object>> readings = new HashSet<>();
    if (first.spec == null) {
      readings.addAll(readings(rest, text, followsSlash));
      readings.addAll(
          readings(
              Stream.concat(first.inside.stream(), rest.stream()).toList(), text, followsSlash));
      return readings;
    }
    for (int length = 0; length <= text.codePointCount(0, text.length()); length++) {
      int end = text.offsetByCodePoints(0, length);
      Object value = first.spec.value.apply(text.substring(0, end));
      boolean leavesBase =
          followsSlash
              && first.spec.text.equals("**")
              && text.substring(0, end).matches("/.*|(.*/)?\\.\\.(/.*)?");
      if (value != null && !leavesBase) {
        for (Map<String, Object> later :
            readings(rest, text.substring(end), first.spec.text.equals("/"))) {
          Map<String, Object> all = new HashMap<>(later);
          if (first.name != null) {
            all.put(first.name, value);
          }
          readings.add(all);
        }
      }
    }
    return readings;
  }

  private List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    for (int left = random.nextInt(1, fields == 0 ? 4 : 2); left > 0; left--) {
      if (random.nextInt(4) > (fields == 0 ? 1 : 0)) {
        pieces.add(unnamed());
      }
      pieces.add(new Piece("f" + fields++, Texts.pick(random, FIELDS), null));
    }
    if (random.nextInt(4) == 0) {
      pieces.add(random.nextInt(4) == 0 ? 0 : pieces.size(), new Piece(null, null, pieces()));
    }
    if (random.nextInt(4) == 0) {
      pieces.add(unnamed());
    }
    return pieces;
  }

  private Piece unnamed() {
    return new Piece(null, Texts.pick(random, UNNAMED), null);
  }

  private static Spec whole(
      String spec, String form, int radix, long min, long max, String examples) {
    return spec(
        spec,
        form,
        examples,
        text -> {
          BigInteger value = new BigInteger(text, radix);
          return value.bitLength() < Long.SIZE
                  && value.longValue() >= min
                  && value.longValue() <= max
              ? value.longValue()
              : null;
        });
  }

  private static Spec decimal(String spec, String form, String min, String max, String examples) {
    return spec(
        spec,
        form,
        examples,
        text -> {
          BigDecimal value = new BigDecimal(text);
          return value.compareTo(new BigDecimal(min)) >= 0
                  && value.compareTo(new BigDecimal(max)) <= 0
              ? value
              : null;
        });
  }

  private static Spec text(String spec, String form, String examples) {
    return spec(spec, form, examples, text -> text);
  }

  private static Spec spec(
      String spec, String form, String examples, Function<String, Object> value) {
    Predicate<String> hasForm = Pattern.compile(form).asMatchPredicate();
    return new Spec(
        spec,
        text -> hasForm.test(text) ? value.apply(text) : null,
        List.of(examples.split(" ", -1)));
  }
}
