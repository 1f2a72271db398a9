package dev.precast.engine.internal.glob.syntax;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A node prints as its offset and itself, and the variants of a step stand in angle brackets. */
class GlobParserTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          src/**/*.kt;    0:"src" / 4:** / 7:* 8:".kt"
          !!a?;           !!2:"a" 3:?
          \\*[a-c];       0:"*" 2:[a-c]
          😀?;            0:"😀" 2:?
          **(a|b*);       0:* 1:*(3:"a"|5:"b" 6:*)
          (a|)(b);        0:(1:"a"|) 4:"(b)"
          {a,{b,c}}{1..3}; 0:{1:"a",4:"b",6:"c"} 9:{1..3}
          x/{a/b,c}.d;    0:"x" / <3:"a" / 5:"b.d" | 7:"c.d">
          +({a,b});       <0:+(3:"a") | 0:+(5:"b")>
          @(a/b);         0:@(2:"a" 3:/ 4:"b")
          @(a*;           0:"@(a*"
          """)
  void syntaxTree(String pattern, String tree) {
    assertThat(outline(parse(pattern))).isEqualTo(tree);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          .a{b,c};          .a{b,c}
          a{.b,c};
          {x,.a,}{.b,y};    {.a{.b,y},.b}
          ?(x).a;           ?(x).a
          @(|x).a;
          @({.a,b}|c)d;     @(.a|c)d
          """)
  void variantsLedByADot(String pattern, String led) {
    SegmentSyntax segment = parse(pattern).choices().get(0).variants().get(0).get(0);
    assertThat(segment.withLeadingDot().map(List::of).map(GlobPrinter::pattern).orElse(null))
        .isEqualTo(led);
  }

  private static String outline(GlobSyntax syntax) {
    return "!".repeat(syntax.negations())
        + join(syntax.choices(), " / ", GlobParserTest::outlineChoice);
  }

  private static String outlineChoice(GlobSyntax.SegmentChoice choice) {
    String variants =
        join(
            choice.variants(),
            " | ",
            variant -> join(variant, " / ", segment -> outlineRun(segment.nodes())));
    return choice.variants().size() == 1 ? variants : "<" + variants + ">";
  }

  private static String outlineRun(List<GlobNode> nodes) {
    return join(nodes, " ", node -> node.offset() + ":" + outlineNode(node));
  }

  private static String outlineNode(GlobNode node) {
    if (node instanceof GlobNode.Literal literal) {
      return '"' + literal.text() + '"';
    } else if (node instanceof GlobNode.Group group) {
      return group.mark() + "(" + join(group.alternatives(), "|", GlobParserTest::outlineRun) + ")";
    } else if (node instanceof GlobNode.Braces) {
      return "{" + join(node.alternatives(), ",", GlobParserTest::outlineRun) + "}";
    }
    return GlobPrinter.pattern(List.of(new SegmentSyntax(List.of(node))));
  }

  private static <T> String join(List<T> items, String between, Function<T, String> print) {
    return items.stream().map(print).collect(joining(between));
  }

  private static GlobSyntax parse(String pattern) {
    return new GlobParser(GlobOptions.named()).parse(pattern);
  }
}
