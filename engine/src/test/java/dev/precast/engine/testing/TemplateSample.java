package dev.precast.engine.testing;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A seeded template over few characters, with an oracle that tries every way to divide a text. */
public final class TemplateSample {
  /** Every text of up to five of the characters that samples are made of. */
  public static final List<String> TEXTS = texts();

  /** A spec and, written independently, what it matches. */
  private record Kind(String spec, Predicate<String> matches) {}

  /** A field, if it has a name. A node with {@code inner} nodes is an optional part. */
  private record Node(String written, String name, Predicate<String> matches, List<Node> inner) {}

  private static final List<Kind> FIELDS =
      List.of(
          kind("*", "(?!\\.\\.?$).+"),
          kind("*;length=2", "(?!\\.\\.$).."),
          kind("*;length=1..3", "(?!\\.\\.?$).{1,3}"),
          kind("**", ".+"),
          kind("[^-]", "[^-]+"),
          kind("[a.]", "[a.]+"),
          kind("[01];length=2", "[01]{2}"),
          kind("[a1];length=2..", "[a1]{2,}"),
          kind("a,a1", "a|a1"),
          kind("a,1.a,.", "a|1\\.a|\\."),
          kind("a{0..1}", "a[01]"),
          whole("0..11", 10, 0, 11),
          whole("1..", 10, 1, Long.MAX_VALUE),
          whole("-10..1", 10, -10, 1),
          whole("..-1", 10, Long.MIN_VALUE, -1),
          whole("1..a0;radix=16", 16, 1, 0xa0),
          kind("00..10", "0[0-9]|10"),
          kind("00..10;optionalZeros", "0?[0-9]|10"),
          kind("0..110..10", "0|[1-9]0|1[01]0"),
          kind("-01..001", "-01|00[01]"),
          kind("-1..1;width=2", "-01|0[01]"),
          decimal("0..1;scale=0..1", "[01](\\.[0-9])?", 0, 1),
          decimal("-1..10;scale=1..", "(?!-0\\.0*$)-?(0|[1-9][0-9]*)\\.[0-9]+", -1, 10));

  private static final List<Kind> OTHERS =
      List.of(
          kind("-", "-"),
          kind("-", "-"),
          kind(".", "\\."),
          kind(".", "\\."),
          kind("a", "a"),
          kind("1", "1"),
          kind(".a", "\\.a"),
          kind("{,a}", "a?"),
          kind("{-,.,--}", "-|\\.|--"),
          whole("{0..10}", 10, 0, 10));

  private final List<String> names = new ArrayList<>();
  private final List<Node> nodes;

  public TemplateSample(Random random) {
    this.nodes = run(random, 0);
  }

  public String template() {
    return written(nodes);
  }

  public List<String> names() {
    return names;
  }

  /** Returns each reading of the text, as the start and the end of each field that is there. */
  public Set<Map<String, List<Integer>>> readings(String text) {
    Set<Map<String, List<Integer>>> readings = new HashSet<>();
    divide(nodes, text, 0, new HashMap<>(), readings);
    return readings;
  }

  private static void divide(
      List<Node> nodes,
      String text,
      int at,
      Map<String, List<Integer>> fields,
      Set<Map<String, List<Integer>>> readings) {
    if (nodes.isEmpty()) {
      if (at == text.length()) {
        readings.add(Map.copyOf(fields));
      }
      return;
    }
    Node node = nodes.get(0);
    List<Node> rest = nodes.subList(1, nodes.size());
    if (!node.inner.isEmpty()) {
      divide(rest, text, at, fields, readings);
      divide(
          Stream.concat(node.inner.stream(), rest.stream()).toList(), text, at, fields, readings);
      return;
    }
    for (int end = at; end <= text.length(); end++) {
      if (node.matches.test(text.substring(at, end))) {
        if (node.name != null) {
          fields.put(node.name, List.of(at, end));
        }
        divide(rest, text, end, fields, readings);
        fields.remove(node.name);
      }
    }
  }

  private List<Node> run(Random random, int depth) {
    List<Node> run = new ArrayList<>();
    int size = random.nextInt(1, depth == 0 ? 5 : 3);
    int fieldAt = random.nextInt(size);
    for (int i = 0; i < size; i++) {
      int choice = i == fieldAt ? 0 : random.nextInt(8);
      if (choice < 3) {
        Kind kind = FIELDS.get(random.nextInt(FIELDS.size()));
        String name = "f" + names.size();
        names.add(name);
        run.add(new Node("{" + name + ":" + kind.spec + "}", name, kind.matches, List.of()));
      } else if (choice < 7 || depth == 2) {
        Kind kind = OTHERS.get(random.nextInt(OTHERS.size()));
        run.add(new Node(kind.spec, null, kind.matches, List.of()));
      } else {
        List<Node> inner = run(random, depth + 1);
        run.add(new Node("{," + written(inner) + "}", null, null, inner));
      }
    }
    return run;
  }

  private static String written(List<Node> nodes) {
    return nodes.stream().map(Node::written).collect(joining());
  }

  private static Kind kind(String spec, String regex) {
    return remembered(spec, Pattern.compile(regex).asMatchPredicate());
  }

  private static Kind whole(String spec, int radix, long min, long max) {
    return remembered(
        spec,
        text -> {
          try {
            long value = Long.parseLong(text, radix);
            return Long.toString(value, radix).equalsIgnoreCase(text)
                && min <= value
                && value <= max;
          } catch (NumberFormatException noNumber) {
            return false;
          }
        });
  }

  private static Kind decimal(String spec, String form, int min, int max) {
    return remembered(
        spec,
        text ->
            text.matches(form)
                && new BigDecimal(text).compareTo(BigDecimal.valueOf(min)) >= 0
                && new BigDecimal(text).compareTo(BigDecimal.valueOf(max)) <= 0);
  }

  private static Kind remembered(String spec, Predicate<String> matches) {
    Map<String, Boolean> known = new HashMap<>();
    return new Kind(spec, text -> known.computeIfAbsent(text, matches::test));
  }

  private static List<String> texts() {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; texts.get(i).length() < 5; i++) {
      for (String c : List.of("0", "1", "a", "-", ".")) {
        texts.add(texts.get(i) + c);
      }
    }
    return List.copyOf(texts);
  }
}
