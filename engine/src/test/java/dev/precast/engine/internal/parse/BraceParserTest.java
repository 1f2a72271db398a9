package dev.precast.engine.internal.parse;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BraceParserTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a\\{b;        ["a\\{b"@0]
          x{a,}y;       ["x"@0, choices@1[["a"@2], []], "y"@5]
          {a,{b,c}};    [choices@0[["a"@1], [choices@3[["b"@4], ["c"@6]]]]]
          v{01..9..2};  ["v"@0, {01..9..2}@1]
          {1..a};       ["{1..a}"@0]
          ${a,b};       ["${a,b}"@0]
          {1..2..-9223372036854775808}; ["{1..2..-9223372036854775808}"@0]
          {2..1..-9223372036854775808}; [{2..1..-9223372036854775808}@0]
          """)
  void syntaxTree(String pattern, String tree) {
    assertThat(print(BraceParser.syntaxOf(pattern, 0, /* strict= */ false))).isEqualTo(tree);
  }

  private static String print(List<BraceNode> nodes) {
    return nodes.stream().map(BraceParserTest::printNode).toList().toString();
  }

  private static String printNode(BraceNode node) {
    if (node instanceof BraceNode.Choices choices) {
      return "choices@"
          + node.offset()
          + choices.alternatives().stream().map(BraceParserTest::print).toList();
    }
    return node instanceof BraceNode.Text text
        ? '"' + text.written() + "\"@" + node.offset()
        : ((BraceNode.Sequence) node).written() + "@" + node.offset();
  }
}
