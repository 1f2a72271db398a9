package dev.precast.processor.plan;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.parse.BraceParser;
import dev.precast.engine.internal.parse.DecimalParser;
import dev.precast.engine.internal.parse.Ranges;
import dev.precast.engine.internal.parse.WildcardPattern;
import dev.precast.engine.internal.template.compile.CompiledTemplate;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Resolver;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.model.TemplateTypes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models, and the plans that they print as. */
@Timeout(60)
class PlannerTest {
  private static final Target TARGET = new Target("p", "Lookup", false, "Origin");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {GET,PUT,POST}        | compare[GET, PUT, POST]
          web-{1..5}            | hash[-1] of 5
          {1..512}              | hash[-1, -2, 0] of 512
          {1..513}              | digits{1..513}
          {web,db}-{1..999}     | product[compare[web, db], "-", digits{1..999}] cut[LEFT to [-], LEFT]
          {1..99}-{1..999}.txt  | product[digits{1..99}, "-", digits{1..999}, ".txt"] cut[RIGHT, LEFT to [-], LEFT]
          {a..z}{1..99}         | product[letters{a..z}, digits{1..99}] cut[LEFT]
          S-{A..Z}{00..39}      | layout["S-", letters{A..Z}, digits{0..39}]
          {none,all,{1..999}}   | union[compare[none, all], digits{1..999}]
          {1..99}{1..99}        | product[digits{1..99}, digits{1..99}] sweep[lengths[1, 2], lengths[1, 2]]
          {,111}{x,{1..999}}    | product[compare[, 111], union[compare[x], digits{1..999}]] sweep[lengths[0, 3], lengths[1, 2, 3]]
          {,1}{x,{,1}{1..999}}  | product[compare[, 1], union[compare[x], product[compare[, 1], digits{1..999}] sweep[lengths[0, 1], lengths[1, 2, 3]]]] sweep[lengths[0, 1], branch[lengths[1], sequence[lengths[0, 1], lengths[1, 2, 3]]]]
          """)
  void lists(String pattern, String plan) {
    assertThat(PlanText.of(list(pattern, false))).isEqualTo(plan);
  }

  @Test
  void aListInAnyCaseCarriesTheLettersThatFoldToItsOwn() {
    assertThat(PlanText.of(list("{ok,no}", true))).isEqualTo("compare[ok, no] folding[\u212a]");
  }

  @Test
  void aListHasSamplesFromBothSides() {
    assertThat(list("a{1..9}", false).samples())
        .isEqualTo(new Samples(List.of("a1", "a5", "a9"), List.of("a90", "A9")));
  }

  @ParameterizedTest
  @CsvSource({
    "1,                    65535,               int digits{1..65535} or -1",
    "-9,                   -1,                  int digits{-9..-1} or 0",
    "-9,                   9,                   int digits{-9..9} or -2147483648",
    "0,                    2147483648,          long digits{0..2147483648} or -1",
    "-9223372036854775808, 9223372036854775807, long digits{-9223372036854775808..9223372036854775807}",
  })
  void ranges(long min, long max, String plan) {
    assertThat(PlanText.of(range(min, max))).isEqualTo(plan);
  }

  @ParameterizedTest
  @CsvSource({
    "-90,     90,                 long with 0 places",
    "-273.15, '',                 long with 2 places",
    "0.25,    999999999999999,    long with 2 places",
    "0.25,    1000000000000000,   digit by digit",
    "0,       100000000000000000, digit by digit",
  })
  void decimals(String min, String max, String plan) {
    Decimals decimals =
        DecimalParser.closed(Source.of(""), min, max, 0, 6, /* lenientSign= */ false);

    assertThat(PlanText.of(Planner.plan(new Model.OfDecimal(TARGET, decimals, ""))))
        .isEqualTo(plan);
  }

  @Test
  void theRegexTakesTheFormThatFits() {
    assertThat(range(1, 9).regex()).isEqualTo(new RegexPlan("[1-9]", List.of()));
    assertThat(range(1, 19).regex())
        .isEqualTo(
            new RegexPlan(
                "(?:1[0-9]|[1-9])",
                List.of(
                    new RegexPlan.Alternative("1[0-9]", "10 to 19"),
                    new RegexPlan.Alternative("[1-9]", "1 to 9"))));
    String wide = "字".repeat(21_845);
    RegexPlan oversized = RegexPlanner.plan(wide);
    assertThat(oversized.regex()).isEqualTo(wide);
    assertThat(oversized.bytes()).isEqualTo(65_535);
    assertThat(oversized.fitsConstant()).isFalse();
    assertThat(range(1, 9).regex().fitsConstant()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src/**/*.{java,kt}    | shapes[ACCEPT src/**/*{.java,.kt}] else REJECT, below prefixes
          src/** !**/test/**    | shapes[REJECT **/test/**, ACCEPT src/**] else REJECT, below table
          !*.tmp                | shapes[REJECT *.tmp] else ACCEPT, below table
          src/**/a/?-*.xml      | shapes[ACCEPT src/**/names(a, ?-*.xml)] else REJECT, below prefixes
          Test*.java            | shapes[ACCEPT Test*.java] else REJECT, below prefixes
          **/a/**/b/T*.{c,h}    | shapes[ACCEPT **/a/**/b/T*{.c,.h}] else REJECT, below prefixes
          */a                   | shapes[ACCEPT names(*, a)] else REJECT, below table
          [Aa]*.[ch]pp          | shapes[ACCEPT names([Aa]*.[ch]pp)] else REJECT, below prefixes
          [!a]*.c               | ending .c, table, below table
          a b c d e             | table, below table
          **/{a..p} **/x/**     | table, below table
          **/{a..n} **/*.o a/b **/c* !**/d | index[EXTENSION [[.o]], NAME [[a, b, c, d, e, f, g, h, i, j, k, l, m, n]], NAME_PATTERN table, START table] unless index[NAME [[d]]], below table
          """)
  void globs(String patterns, String strategy) {
    GlobOptions options = new GlobOptions(Set.of());
    GlobList list =
        new GlobList(
            words(patterns).stream().map(each -> GlobPattern.parse(each, options)).toList());

    Plan plan = Planner.plan(new Model.OfGlob(TARGET, matching(patterns, list.pathRules()), list));

    assertThat(withoutSizes(plan)).isEqualTo(strategy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *.example.*                      | shapes[ACCEPT *.example.*]
          a* !*b                           | shapes[REJECT *b, ACCEPT a*]
          id-??                            | table
          id-??.txt                        | ending .txt, table
          *a????????????????????????       | simulation
          id-?? *a???????????????????????? | chain[simulation, table]
          """)
  void wildcards(String patterns, String plan) {
    Model model = new Model.OfWildcard(TARGET, matching(patterns, wildcardRules(patterns)), false);

    assertThat(withoutSizes(Planner.plan(model))).isEqualTo(plan);
  }

  /** Rows for the start, each outcome and no match; columns for a, b and the rest. */
  @Test
  void aSwitchIsOneTable() {
    Program program =
        new Program(
            List.of(
                new Program.Case(wildcardRules("a"), 1), new Program.Case(wildcardRules("b"), 2)),
            0);
    Map<String, List<String>> cases = new TreeMap<>(Map.of("A", List.of("a"), "B", List.of("b")));

    Plan plan = Planner.plan(new Model.OfSwitch(TARGET, cases, null, program, List.of()));

    assertThat(PlanText.of(plan)).isEqualTo("table(4 x 3) to [A, B]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          db{db:0..3}_{month:01..12}     | steps ["db", db by Fixed, "_", month by Rest, build] of [digits{0..3}, digits{1..12}]
          {id:UUID}/{x:double}           | steps [id by Fixed, "/", x by Rest, build] of [UUID, Double]
          {host:[a-z]}{,:{port:1..99}}   | steps [host by Scan, [if end [build]] else [":", port by Rest, build]] of [run[a-z], digits{1..99}]
          {a:[a-z.]}.{b:gz,tar.xz}       | steps [b by Word from END, "." from END, a by Rest, build] of [run[.a-z], compare[gz, tar.xz]]
          {a:[a-z=];shortest}={b:[a-z=];length=1..9} | general reader of [run[=a-z], run[=a-z]]
          """)
  void templates(String pattern, String plan) {
    Definition definition = Definition.of(pattern, TextOptions.DEFAULT, Map.of());
    Node.Struct root = (Node.Struct) Resolver.resolve(definition);
    TemplateTypes types = new TemplateTypes();
    types.put(
        root, new TemplateTypes.Shape(TemplateTypes.Holder.FIELDS, JavaType.STRING, List.of()));
    root.fields().forEach(field -> types.put(field.first(), new Binding.Text()));
    CompiledTemplate template = CompiledTemplate.of(definition, root);

    Model model =
        new Model.OfTemplate(TARGET, template, text -> true, "", types, true, false, false);

    assertThat(TemplatePlanText.of((TemplatePlan) Planner.plan(model))).isEqualTo(plan);
  }

  private static ListPlan list(String pattern, boolean ignoreCase) {
    Values values = Values.of(BraceParser.parse(pattern, true), pattern);
    return (ListPlan)
        Planner.plan(
            new Model.OfList(
                TARGET,
                List.of(pattern),
                values,
                ignoreCase,
                values.regex(),
                Map.of(),
                null,
                null));
  }

  private static RangePlan range(long min, long max) {
    return (RangePlan)
        Planner.plan(new Model.OfRange(TARGET, Ranges.of(min, max, 1, 0, false, 10), "a number"));
  }

  private static List<Rule> wildcardRules(String patterns) {
    return WildcardPattern.rules(
        words(patterns).stream().map(each -> WildcardPattern.parse(each, false, true)).toList(),
        false);
  }

  /** The regex and the samples have no bearing on the strategy. */
  private static Model.Matching matching(String patterns, List<Rule> rules) {
    return new Model.Matching(words(patterns), false, rules, "", text -> true);
  }

  private static List<String> words(String patterns) {
    return List.of(patterns.split(" ", -1));
  }

  private static String withoutSizes(Plan plan) {
    return PlanText.of(plan).replaceAll("\\(\\d+ x \\d+\\)", "");
  }
}
