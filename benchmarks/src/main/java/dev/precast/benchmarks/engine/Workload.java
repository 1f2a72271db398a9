package dev.precast.benchmarks.engine;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.glob.Glob;
import dev.precast.engine.range.NumberRange;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Jobs for the engine. Each is a line of tab-separated fields, which the node script reads too. */
enum Workload {
  SMALL_BRACES("`Braces.expand`, up to 30 values", "braces"),
  LARGE_BRACES("`Braces.expand`, about 1,000 values", "braces"),
  SHORT_RANGES("`NumberRange.regex`, up to 5 digits", "to-regex-range"),
  LONG_RANGES("`NumberRange.regex`, up to 15 digits", "to-regex-range"),
  SIMPLE_GLOBS("`Glob.compile` and match, stars", "picomatch"),
  RICH_GLOBS("`Glob.compile` and match, braces and groups", "picomatch");

  static final int JOBS = 1_024;

  final String title;
  final String peer;

  Workload(String title, String peer) {
    this.title = title;
    this.peer = peer;
  }

  List<String[]> jobs() {
    Random random = new Random(3);
    return Stream.generate(() -> job(random).split("\t", -1)).limit(JOBS).toList();
  }

  boolean peerCompilesRegexes() {
    return this == SIMPLE_GLOBS || this == RICH_GLOBS;
  }

  /** Does one job, as it is timed. */
  Object run(String[] job) {
    return switch (this) {
      case SMALL_BRACES, LARGE_BRACES -> Braces.expand(job[0]);
      case SHORT_RANGES, LONG_RANGES ->
          NumberRange.of(Long.parseLong(job[0]), Long.parseLong(job[1])).regex();
      case SIMPLE_GLOBS, RICH_GLOBS -> Glob.compile(job[0]).matches(job[1]);
    };
  }

  /** Returns whether the peer's answer means the same as the engine's. */
  boolean agrees(String[] job, String answer) {
    Object own = run(job);
    if (own instanceof List<?> values) {
      return values.stream().map(String::valueOf).collect(joining(" ")).equals(answer);
    }
    return own instanceof String regex
        ? language(regex).equals(language(answer))
        : own.toString().equals(answer);
  }

  private static Automaton language(String regex) {
    return new RegExp(regex.replace("(?:", "("), 0).toAutomaton();
  }

  private String job(Random random) {
    String word = "pkg" + Integer.toString(random.nextInt(1 << 20), 36);
    int small = 2 + random.nextInt(8);
    String ending = random.nextBoolean() ? "" : "x";
    return switch (this) {
      case SMALL_BRACES ->
          pick(
              random,
              word + "/{a,b,c}.js",
              word + "-{1.." + small + "}.{eu,us,ap}",
              "{src,test}/" + word + "/{x,y{1,2}}");
      case LARGE_BRACES ->
          pick(
              random,
              word + "{001..99" + small + "}",
              word + "/{a..j}{1..9" + small + "}.txt",
              "{a..e}-" + word + "-{01..2" + small + "}-{1..8}");
      case SHORT_RANGES -> random.nextInt(1_000) + "\t" + (1_000 + random.nextInt(99_000));
      case LONG_RANGES ->
          random.nextInt(1_000_000) + "\t" + random.nextLong(1_000_000, 1_000_000_000_000_000L);
      case SIMPLE_GLOBS ->
          pick(
                  random,
                  "**/*." + word + "\tsrc/main/app/Order." + word,
                  word + "/**/test/*.java\t" + word + "/core/test/OrderTest.java")
              + ending;
      case RICH_GLOBS ->
          pick(
                  random,
                  "{src,lib}/**/" + word + "*.{js,ts}\tlib/core/" + word + "Store.ts",
                  word + "/[a-z]*/+([0-9]).@(png|jpg)\t" + word + "/icons/128.png")
              + ending;
    };
  }

  private static String pick(Random random, String... forms) {
    return forms[random.nextInt(forms.length)];
  }
}
