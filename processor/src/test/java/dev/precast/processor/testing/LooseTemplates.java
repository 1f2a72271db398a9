package dev.precast.processor.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes up templates that lean on the conditions of parse steps, and texts that nearly match. */
public final class LooseTemplates {
  private static final List<String> LITERALS =
      List.of(
          "-", ".", "=", " ", " ", ", ", " = ", "/", "a", "ab", "..", "::", ":", " -> ", "_", "1",
          "😀");

  /** A spec, and then some texts in and beside it. */
  private static final List<List<String>> SPECS =
      List.of(
          List.of(":*", "a", "a.b", ".", "..", "a b", "a=b", "😀", "-"),
          List.of(":*;shortest", "a", ".", "..", "a b", "a=b", "a-", ":"),
          List.of(":*;longest", "a", ".", "..", "a b", "a.b", ":"),
          List.of(":**", "a", "a/b", "..", "a b", " ", "=", "a\r"),
          List.of(":**;shortest", "a", "a/b", "=", "a ->", "😀"),
          List.of(":**;longest", "a", "a/b", "=", "-> a"),
          List.of(":**;length=0..;shortest", "", "a", "="),
          List.of(":*;length=0..", "", "a", ".", " "),
          List.of(":[a-z]", "a", "ab", "A"),
          List.of(":[a-z];length=0..2", "", "a", "abc"),
          List.of(":[a-z._]", "a", "a.b", "_", "a_", "."),
          List.of(":[a-z0-9.]", "a1.5", "1", "a."),
          List.of(":[a-z ]", "a b", "a", " "),
          List.of(":[^=]", "a b", "a", "-", "😀"),
          List.of(":{[a-z];length=1}{[a-z0-9_];length=0..}", "a", "a_1", "1a", "_"),
          List.of(":0..255", "0", "17", "256", "01"),
          List.of(":-9..9", "-1", "7", "-0"),
          List.of(":00..59", "07", "7", "60"),
          List.of(":double", "1.5", "-2e3", "1.", "1e"),
          List.of(":a,ab,b.c", "a", "ab", "b.c", "AB"),
          List.of(":gz,tar.bz", "gz", "tar.bz"),
          List.of(":[a-z];separator=,", "a", "a,b", "a , b", "a,"),
          List.of(";separator=, ", "a", "a, b", "a,b, c", ", "),
          List.of(":0..9;separator=.;count=0..2", "", "1.2", "1.2.3"),
          List.of(":Pair", "a:1", "a : 1 ", " a:1"),
          List.of(":Pair;separator=+", "a:1+b:2", "a:1 + b:2 ", "a:1"));

  /** The template that a spec can name. */
  public static final String PAIR = "{k:[a-z]}:{v:0..9}";

  private final Random random;
  private final StringBuilder template = new StringBuilder();
  private final Piece whole;
  private int fields;

  private interface Piece {
    String text();
  }

  public LooseTemplates(Random random) {
    this.random = random;
    this.whole = sequence(0, 2 + random.nextInt(4));
  }

  public String template() {
    return template.toString();
  }

  public String text() {
    StringBuilder text = new StringBuilder(whole.text());
    for (int edits = random.nextInt(4) - 1; edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at, at + random.nextInt(2), pick(List.of("", " ", " ", "\t", "\n", ".", pick(LITERALS))));
    }
    return text.toString();
  }

  private Piece sequence(int depth, int size) {
    List<Piece> parts = new ArrayList<>();
    boolean isField = random.nextBoolean();
    for (int i = 0; i < size; i++) {
      parts.add(
          depth < 2 && random.nextInt(5) == 0 ? choices(depth) : isField ? field() : literal());
      isField ^= random.nextInt(8) > 0;
    }
    return () -> String.join("", parts.stream().map(Piece::text).toList());
  }

  private Piece choices(int depth) {
    List<Piece> all = new ArrayList<>();
    for (int i = 0, count = 2 + random.nextInt(4) / 3; i < count; i++) {
      template.append(i == 0 ? '{' : ',');
      all.add(sequence(depth + 1, i == 0 && random.nextBoolean() ? 0 : 1 + random.nextInt(3)));
    }
    template.append('}');
    return () -> pick(all).text();
  }

  private Piece literal() {
    String text = pick(LITERALS);
    template.append(text.replace(",", "\\,").replace(":", "\\:"));
    return () -> text;
  }

  private Piece field() {
    List<String> spec = pick(SPECS);
    boolean isNamed = random.nextInt(8) > 0 || !spec.get(0).matches(":[*\\[0].*");
    template
        .append(isNamed ? "{f" + fields++ + spec.get(0) : "{" + spec.get(0).substring(1))
        .append('}');
    return () -> pick(spec.subList(1, spec.size()));
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }
}
