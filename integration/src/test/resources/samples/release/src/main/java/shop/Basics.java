package shop;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.files.FileEntry;
import dev.precast.engine.files.FileWalk;
import dev.precast.engine.files.IgnoreRules;
import dev.precast.engine.files.WalkFilter;
import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Globs;
import dev.precast.engine.glob.Wildcard;
import dev.precast.engine.match.Match;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.match.RegexGraph;
import dev.precast.engine.match.TextMatcher;
import dev.precast.engine.range.Fill;
import dev.precast.engine.range.NumberRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lists, ranges, globs, and the library for them. */
final class Basics {
  private Basics() {}

  static void run(Path root) throws IOException {
    generated();
    engine();
    files(root);
  }

  private static void generated() {
    show("list", PatternsRegions.SIZE, PatternsRegions.list(), PatternsRegions.Names.US_2);
    show("list", PatternsRegions.get(1), PatternsRegions.indexOf("us-1"), PatternsRegions.REGEX);
    show("plain", PatternsPlainLookup.list(), PatternsPlainLookup.matches("d_0"));
    show("fill", Arrays.toString(Nodes.values()), Arrays.toString(Nodes.longs()));
    show("port", PatternsPort.MIN, PatternsPort.MAX, PatternsPort.REGEX);
    show("port", PatternsPort.matches(":80", 1, 3), PatternsPort.contains(0));
    show("port", PatternsPort.parseOr("080", -1), failure(() -> PatternsPort.parse("0")));
    // These infer their types only while the methods have no overloads.
    show("port", Stream.of("443", "80").sorted(Comparator.comparing(PatternsPort::parse)).toList());
    show("offset", PatternsOffsetLookup.parse("-05"), PatternsOffsetLookup.matches("0005"));
    show("glob", PatternsSourceLookup.matches(Path.of("src", "A.kt")));
    show("glob", PatternsSourceLookup.couldMatchBelow("src/generated"));
    show("host", PatternsHostLookup.matches("WWW.example.com"));
    show("host", PatternsHostLookup.pattern().matcher("admin.example.com").matches());
    show("switch", PatternsRouteLookup.of("api/v2"), PatternsRouteLookup.find("users/7/x"));
  }

  private static void engine() {
    show("braces", Braces.expand("a{b,{01..03}}"), Braces.parse("{1..999999999}").indexOf("42"));
    show("braces", Braces.escape("{a,b}"), failure(() -> Braces.parseStrict("x{a,b")));
    show("fill", Fill.of('e', 'a').step(2).list(), Fill.of(8, 11).width(2).join("+"));
    show("range", NumberRange.of(0, 255).regex(), NumberRange.of(1, 9).width(2).matches("07"));
    Glob glob = Glob.compile(List.of("**/*.md", "!tmp/**"), Glob.Option.IGNORE_CASE);
    show("glob", glob.filter(List.of("a/B.MD", "tmp/c.md", ".d.md")), glob.wildcardCount());
    show("globs", Globs.bases(List.of("{src,test}/**/*.ts")), Globs.escape("a (1)"));
    TextMatcher logs = Wildcard.compile("*.log").and(Wildcard.compile("debug*").negate());
    show("wildcard", logs.split(List.of("a.log", "debug.log"), text -> text));
    Match<Integer, String> status =
        Match.<Integer, String>builder()
            .equalTo(404).then("not found")
            .matches(NumberRange.of(200, 299)).then("ok")
            .otherwise().thenApply(code -> "status " + code)
            .build();
    show("match", Stream.of(204, 404, 500).map(status::of).toList());
    RegexGraph route =
        RegexGraph.builder().node("api", "/api").node("id", "/[0-9]+").path("api", "id").build();
    show("graph", route.matches("/api/7"), route.matchesPartially("/api"), route.regex());
  }

  private static void files(Path root) throws IOException {
    for (String name : List.of("src/A.java", "src/old/B.java", "out/C.java", "notes.txt")) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), name);
    }
    IgnoreRules rules = IgnoreRules.parse("out/\n*.txt");
    show("ignore", rules.ignores("out/C.java"), rules.ignores("out"));
    show("walk", FileWalk.in(root).include("**/*.java").ignore("**/old").list());
    List<FileEntry> entries =
        FileWalk.in(root)
            .ignoreRules(rules)
            .filesAndDirectories()
            .filter(e -> e.depth() > 1 ? WalkFilter.Decision.INCLUDE_AND_PRUNE : WalkFilter.Decision.PASS)
            .entries();
    show("walk", entries, entries.stream().map(FileEntry::type).toList());
  }

  private static String failure(Runnable action) {
    try {
      action.run();
      return "no failure";
    } catch (PatternException e) {
      return e.getMessage().split(" ", 2)[0] + " at " + e.offset() + " in " + e.pattern();
    } catch (IllegalArgumentException e) {
      return e.getClass().getSimpleName();
    }
  }

  private static void show(String label, Object... results) {
    System.out.println(label + " " + Arrays.toString(results));
  }
}
