package dev.precast.engine.glob;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.glob.GlobSamples.EFFORT;
import static dev.precast.engine.glob.GlobSamples.allJoinings;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasesTest {
  private static final List<String> PATHS =
      Stream.of(
              allJoinings(List.of("a", "b", ".a"), "/", 4),
              allJoinings(List.of("a", "(a)", "!a", "10", "[", ",", "$", "{", "😀"), "/", 2),
              List.of("/a", "/a/b", "../a", "../a/b"))
          .flatMap(List::stream)
          .toList();

  private final GlobSamples samples = new GlobSamples();

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {src,tests}/**/*.ts;      {src=[**/*.ts], tests=[**/*.ts]}
          *.txt;                    {=[*.txt]}
          a/b/c.txt;                {a/b=[c.txt]}
          ./a/./b/*;                {a/b=[*]}
          /etc/*.conf;              {/etc=[*.conf]}
          /*;                       {/=[*]}
          /a //*;                   {/=[a, /*]}
          ../a/*;                   {../a=[*]}
          a\\*/*.{b,c};             {a*=[*.{b,c}]}
          {a/b,c}/*;                {a/b=[*], c=[*]}
          v{1..2}/*;                {v1=[*], v2=[*]}
          v{1..1000000}/*;          {=[v{1..1000000}/*]}
          a/* a/b/*;                {a=[*], a/b=[*]}
          a/** b/** !a/x;           {a=[**, !x], b=[**]}
          a/** !**/x;               {a=[**, !**/x]}
          a/** !**/a/x;             {a=[**, !**/a/x, !x]}
          a/* !a/(x|y);             {a=[*, !@(x|y)]}
          a/* !a/(x);               {a=[*, !\\(x)]}
          src/**/*.ts {src,t}/**/*.ts; {src=[**/*.ts], t=[**/*.ts]}
          a/* a/x a/* !a/y !*/y;    {a=[*, x, !y]}
          a/* !a/x a/*;             {a=[*]}
          .//a/*;                   {a=[*]}
          ../** !**/x;              {..=[**, !**/x]}
          a/** !a/.//b;             {=[a/**, !a/.//b]}
          a/(x|[y);                 {a=[./(x|[y)]}
          a/!x;                     {a=[\\!x]}
          !a/* a/b;                 {=[!a/*, a/b]}
          """)
  void examples(String patterns, String bases) {
    assertThat(Globs.bases(List.of(patterns.split(" "))).toString()).isEqualTo(bases);
  }

  @Test
  void noPatternsHaveNoBase() {
    assertThat(Globs.bases(List.of())).isEmpty();
  }

  @Test
  void aPathMatchesTheListExactlyWhenItsRestMatchesBelowABase() {
    List<Supplier<String>> kinds =
        List.of(samples::path, samples::oddPath, () -> "a/" + samples.jumble());
    for (int i = 0; i < 1500 * EFFORT; i++) {
      List<String> patterns = samples.list(kinds.get(i % kinds.size()));
      Map<String, List<String>> bases = Globs.bases(patterns);
      Predicate<String> belowSomeBase =
          bases.keySet().stream()
              .map(base -> below(base, Glob.compile(bases.get(base))))
              .reduce(path -> false, Predicate::or);
      assertWithMessage("%s as %s", patterns, bases)
          .that(PATHS.stream().filter(belowSomeBase).toList())
          .containsExactlyElementsIn(Glob.compile(patterns).filter(PATHS));
    }
  }

  private static Predicate<String> below(String base, Glob rest) {
    String prefix = base.isEmpty() || base.equals("/") ? base : base + "/";
    return path -> path.startsWith(prefix) && rest.matches(path.substring(prefix.length()));
  }
}
