package dev.precast.engine.internal.template;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.engine.internal.template.nfa.TaggedNfa;
import dev.precast.engine.internal.template.nfa.TaggedNfaPrinter;
import dev.precast.engine.internal.template.steps.FormatPlan;
import dev.precast.engine.internal.template.steps.StepPlanner;
import dev.precast.engine.internal.template.steps.StepPrinter;
import dev.precast.engine.internal.template.syntax.TemplateParser;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Resolver;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.internal.template.tree.ValueType;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each stage makes of a template, as it prints. */
class StagesTest {
  private static final Definition POINT =
      Definition.of("{x:0..9},{y:0..99}", TextOptions.DEFAULT, Map.of());

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a\\{,}{id}                 | ["a{,}", field(id: )]
          {a,b}{,-{r:x{1..2}}}       | [choices[["a"], ["b"]], choices[[], ["-", field(r: x{1..2})]]]
          {[^}];length=2}{1..}       | [field(: [^}][LENGTH]), field(: 1..)]
          {[^,]}                     | [field(: [^,])]
          {t;separator=,}            | [field(t: [SEPARATOR])]
          {[a,];length=2}{a;b,c}     | [field(: [a,][LENGTH]), choices[["a;b"], ["c"]]]
          {[{h:[a]}],b}{[,}x{,]}     | [choices[["[", field(h: [a]), "]"], ["b"]], choices[["["], []], "x", choices[[], ["]"]]]
          {t:*;separator=,{ ,}}      | [field(t: *[SEPARATOR])]
          {{a:[}]},b}                | [choices[[field(a: [}])], ["b"]]]
          """)
  void syntaxTree(String template, String tree) {
    assertThat(TemplatePrinter.syntax(TemplateParser.parse(template, Set.of(), Set.of())))
        .isEqualTo(tree);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a\\{,}{id}               | ["a{,}", id=<1 or more characters other than '/' or '\\', with no line break, NUL or byte-order mark, and not . or ..>]
          {n:0..f..3;radix=16}     | [n=<a whole number from 0 to 15 in steps of 3, written in radix 16>]
          {n:00..9;optionalZeros}  | [n=<a whole number from 0 to 9, padded to at most 2 digits>]
          {c:[A-Z];length=2..3}    | [c=<2 to 3 characters of [A-Z]>]
          {a,b}{,-{r:x{1..2}}}     | [<one of {a,b}>, either[[], ["-", r=<one of x{1..2}>]]]
          {p:Point;separator=+}    | [p=list(#=[x=<a whole number from 0 to 9>, ",", y=<a whole number from 0 to 99>] by ["+"])]
          {**;shortest}            | [<1 or more characters, with no line break, NUL or byte-order mark, SHORTEST>]
          """)
  void resolvedTree(String template, String tree) {
    assertThat(TemplatePrinter.tree(resolve(template))).isEqualTo(tree);
  }

  @Test
  void anIntStopsOnlyOpenEnds() {
    Map<String, ValueType> types =
        Map.of("a", new ValueType.Integral(Integer.MIN_VALUE, Integer.MAX_VALUE));
    assertThat(
            TemplatePrinter.tree(
                Resolver.resolve(
                    Definition.ofRecord("R", "{a:1..}/{b:..-1}", TextOptions.DEFAULT, types))))
        .isEqualTo(
            "R[a=<a whole number from 1 to 2147483647>, \"/\", b=<a whole number from -9223372036854775808 to -1>]");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          db{d:0..3}_{m:01..12}      | ["db", d by Fixed, "_", m by Rest, build]
          {a:-9..9}-{0..255}         | [a by Scan and "-", token by Rest, build]
          {name}.{ext:gz,zip}        | [ext by Scan and "." from END, name by Rest, build]
          {a:*;length=2}{b}          | [a by Fixed, b by Rest, build]
          {h:[a-z]}{,:{p:1..9}}      | [h by Scan, [if end [build]] else [":", p by Rest, build]]
          {,v{n:1..}.}{h:[0-9.]}     | [[if [v] ["v", n by Scan and "."]] else [], h by Rest, build]
          {,{u:[a-z]}@}{h:[a-z]}     | [h by Scan from END, [if end [build]] else [u by Scan and "@", end, build]]
          {ab{x:0..9},ac{y:0..9}}    | ["a", [if [b] ["b", x by Rest, build]] else ["c", y by Rest, build]]
          {{a:[0-9]}x,{b:[0-9]}y}    | [[try [0-9] [a by Scan and "x", end, build]] else [b by Scan and "y", end, build]]
          {p:Point;separator=+}!     | [x by Fixed, ",", y by Rest, build], [p by Until, "!", end, build]
          {name}.{ext:gz,tar.bz2}    | [ext by Word from END, "." from END, name by Rest, build]
          {verb:GET,PUT,POST}{path}  | [verb by Word, path by Rest, build]
          {key;shortest}={value}     | [key by Until, "=", value by Rest, build]
          {user;longest}@{host}      | [host by Until from END, "@" from END, user by Rest, build]
          {tags;separator=, }        | [tags by Rest, build]
          {name}.{ext:gz,x.tgz}      | 0: accept, 1: ext -> [0], 2: "." -> [1], 3: name -> [2]
          {a:**;shortest;separator=,} | 0: accept, 1: close -> [0], 2: fork -> [4, 1], 3: # -> [2], 4: "," -> [3], 5: open a -> [3]
          """)
  void stepsOrElseAnAutomaton(String template, String reading) {
    Node root = resolve(template);
    assertThat(
            StepPlanner.plan(root)
                .map(StepPrinter::print)
                .orElseGet(() -> TaggedNfaPrinter.print(TaggedNfa.of(root))))
        .isEqualTo(reading);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {http,https}://{h}{[/];length=0..} | ["http://", h]
          {h:[a-z]}{,:{p:1..9}}       | [h, choose[- [], ! [":", p]]]
          {<{v:[a-z]}>,({v})}         | [choose[! ["<", v, ">"] or, ! ["(", v, ")"]]]
          {#{id:1..},@{who}{,!{n}}}   | [choose[!-- ["#", id], -!? ["@", who, choose[- [], ! ["!", n]]]]]
          """)
  void formatSteps(String template, String steps) {
    Node.Struct root = (Node.Struct) resolve(template);
    assertThat(TemplatePrinter.formatSteps(new FormatPlan(root, null).stepsOf(root)))
        .isEqualTo(steps);
  }

  private static Node resolve(String template) {
    return Resolver.resolve(Definition.of(template, TextOptions.DEFAULT, Map.of("Point", POINT)));
  }
}
