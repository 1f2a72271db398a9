package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Parses the text, wildcards, brackets and groups of path segments. */
final class SegmentParser {
  private final String pattern;
  private final GlobOptions options;
  private int depth;

  SegmentParser(String pattern, GlobOptions options) {
    this.pattern = pattern;
    this.options = options;
  }

  /** Returns the segments of one variant. */
  List<SegmentSyntax> parse(Layout variant) {
    List<List<GlobToken>> pieces = variant.splitAtSlashes();
    List<SegmentSyntax> segments = new ArrayList<>(pieces.size());
    for (List<GlobToken> tokens : pieces) {
      Layout layout = pieces.size() == 1 ? variant : new Layout(tokens, options);
      segments.add(new SegmentSyntax(parse(layout, 0, tokens.size())));
    }
    return segments;
  }

  private List<GlobNode> parse(Layout layout, int start, int end) {
    List<GlobToken> tokens = layout.tokens();
    List<GlobNode> nodes = new ArrayList<>(2);
    for (int i = start; i < end; ) {
      int next = i + 1;
      if (layout.opensUnclosedExtglob(i)) {
        // Bash compares the rest of the segment as plain text.
        refuseUnclosedGroup(layout, i);
        next = end;
        nodes.addAll(plain(tokens.subList(i, end)));
      } else if (isPlain(layout, i)) {
        while (next < end && isPlain(layout, next)) {
          next++;
        }
        nodes.addAll(plain(tokens.subList(i, next)));
      } else if (isStar(layout, i)) {
        while (next < end && isStar(layout, next)) {
          next++;
        }
        nodes.add(new GlobNode.Star(next - i, tokens.get(i).offset()));
      } else {
        next = layout.next(layout.opensExtglob(i) ? i + 1 : i);
        nodes.add(special(layout, i));
      }
      i = next;
    }
    return nodes;
  }

  /** Whether {@link #plain} can read the token, as it can a sequence or a slash in a group. */
  private boolean isPlain(Layout layout, int i) {
    if (layout.is(i, '[')) {
      refuseIfUnclosedBracket(layout, i);
      return layout.closer(i) == Layout.UNCLOSED;
    }
    return !(layout.tokens().get(i) instanceof GlobToken.Choices)
        && !layout.is(i, '*')
        && !layout.is(i, '?')
        && !layout.opensExtglob(i)
        && !layout.opensGroup(i);
  }

  private static boolean isStar(Layout layout, int i) {
    return layout.is(i, '*') && !layout.opensExtglob(i);
  }

  private GlobNode special(Layout layout, int i) {
    GlobToken token = layout.tokens().get(i);
    if (layout.opensExtglob(i)) {
      return group(layout, i + 1, Character.toString(token.symbol()), token.offset());
    }
    if (token instanceof GlobToken.Choices choices) {
      return braces(choices, tokens -> parse(new Layout(tokens, options), 0, tokens.size()));
    }
    return switch (token.symbol()) {
      case '(' -> group(layout, i, "", token.offset());
      case '?' -> new GlobNode.AnyChar(token.offset());
      default -> BracketParser.parse(pattern, options, layout.brackets(i), i);
    };
  }

  private GlobNode braces(
      GlobToken.Choices choices, Function<List<GlobToken>, List<GlobNode>> read) {
    Checks.nesting(pattern, choices.offset(), ++depth);
    List<List<GlobNode>> alternatives = new ArrayList<>();
    for (List<GlobToken> alternative : choices.alternatives()) {
      alternatives.add(read.apply(alternative));
    }
    depth--;
    return new GlobNode.Braces(alternatives, choices.offset());
  }

  private GlobNode group(Layout layout, int open, String mark, int offset) {
    Checks.nesting(pattern, offset, ++depth);
    List<List<GlobNode>> alternatives = new ArrayList<>();
    int start = open + 1;
    for (int i = start; i <= layout.closer(open); i = layout.next(i)) {
      if (layout.isSeparator(i) && options.has(Flag.STRICT)) {
        throw PatternError.SLASH_IN_GROUP.at(pattern, offset);
      }
      if (layout.is(i, '|') || i == layout.closer(open)) {
        alternatives.add(parse(layout, start, i));
        start = i + 1;
      }
    }
    depth--;
    return new GlobNode.Group(mark, alternatives, offset);
  }

  /** Reads tokens in which only braces and slashes are special. */
  private List<GlobNode> plain(List<GlobToken> tokens) {
    List<GlobNode> nodes = new ArrayList<>(1);
    for (int i = 0; i < tokens.size(); ) {
      GlobToken token = tokens.get(i);
      int next = i + 1;
      if (token instanceof GlobToken.Choices choices) {
        nodes.add(braces(choices, this::plain));
      } else if (token instanceof GlobToken.Sequence sequence) {
        nodes.add(new GlobNode.Sequence(sequence.braces()));
      } else if (token.isSeparator(options)) {
        nodes.add(new GlobNode.Slash(token.offset()));
      } else {
        next = literalEnd(tokens, i);
        List<GlobToken> text = tokens.subList(i, next);
        nodes.add(
            new GlobNode.Literal(GlobToken.textOf(text), GlobToken.write(text), token.offset()));
      }
      i = next;
    }
    return nodes;
  }

  /** A literal ends after half of a surrogate pair, which in a string could join what follows. */
  private int literalEnd(List<GlobToken> tokens, int start) {
    int end = start;
    while (end < tokens.size()
        && tokens.get(end) instanceof GlobToken.Char c
        && !c.isSeparator(options)) {
      end++;
      if (CharSet.SURROGATES.contains(c.value())) {
        break;
      }
    }
    return end;
  }

  private void refuseIfUnclosedBracket(Layout layout, int open) {
    if (options.has(Flag.STRICT) && layout.closer(open) == Layout.UNCLOSED) {
      int offset = layout.tokens().get(open).offset();
      CommaCuts.refuseIfCut(pattern, offset, options);
      throw PatternError.UNCLOSED_BRACKET.at(pattern, offset);
    }
  }

  /** Blames an unclosed bracket that hides a ')', and otherwise the extglob. */
  private void refuseUnclosedGroup(Layout layout, int start) {
    if (!options.has(Flag.STRICT)) {
      return;
    }
    for (int i = start; i < layout.tokens().size(); i = layout.next(i)) {
      if (layout.is(i, '[') && layout.closer(i) == Layout.UNCLOSED) {
        CommaCuts.refuseIfCut(pattern, layout.tokens().get(i).offset(), options);
        break;
      }
    }
    int lastParenthesis = layout.tokens().size() - 1;
    while (lastParenthesis > start && !layout.is(lastParenthesis, ')')) {
      lastParenthesis--;
    }
    for (int i = start; i < lastParenthesis; i = layout.next(i)) {
      if (layout.is(i, '[')) {
        refuseIfUnclosedBracket(layout, i);
      }
    }
    GlobToken mark = layout.tokens().get(start);
    CommaCuts.refuseIfCut(pattern, mark.offset(), options);
    throw PatternError.UNCLOSED_GROUP.at(pattern, mark.offset(), Character.toString(mark.symbol()));
  }
}
