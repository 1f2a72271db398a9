package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.parse.BraceNode;
import dev.precast.engine.internal.parse.BraceParser;
import java.util.ArrayList;
import java.util.List;

/** Turns a glob into tokens, resolving escapes and reading braces with the brace parser. */
final class Tokenizer {
  private Tokenizer() {}

  static List<GlobToken> tokenize(String pattern, int start, GlobOptions options) {
    List<GlobToken> tokens = new ArrayList<>(pattern.length() - start);
    if (options.has(Flag.NO_BRACES) || pattern.indexOf('{') < 0) {
      addCharacters(pattern.substring(start), start, tokens);
    } else {
      add(BraceParser.syntaxOf(pattern, start, options.has(Flag.STRICT)), tokens);
    }
    return tokens;
  }

  private static void add(List<BraceNode> nodes, List<GlobToken> tokens) {
    for (BraceNode node : nodes) {
      if (node instanceof BraceNode.Choices choices) {
        addChoices(choices, tokens);
      } else if (node instanceof BraceNode.Sequence sequence) {
        tokens.add(new GlobToken.Sequence(sequence));
      } else {
        addCharacters(((BraceNode.Text) node).written(), node.offset(), tokens);
      }
    }
  }

  /** Makes <code>{a,{b,c}}</code> one list, and a list of one choice none. */
  private static void addChoices(BraceNode.Choices choices, List<GlobToken> tokens) {
    List<List<GlobToken>> alternatives = new ArrayList<>();
    for (List<BraceNode> nodes : choices.alternatives()) {
      List<GlobToken> alternative = new ArrayList<>();
      add(nodes, alternative);
      if (alternative.size() == 1 && alternative.get(0) instanceof GlobToken.Choices nested) {
        alternatives.addAll(nested.alternatives());
      } else {
        alternatives.add(alternative);
      }
    }
    if (alternatives.size() == 1) {
      tokens.addAll(alternatives.get(0));
    } else {
      tokens.add(new GlobToken.Choices(alternatives, choices.offset()));
    }
  }

  private static void addCharacters(String text, int offset, List<GlobToken> tokens) {
    for (int i = 0; i < text.length(); ) {
      boolean escaped = text.charAt(i) == '\\' && i + 1 < text.length();
      int c = text.codePointAt(escaped ? i + 1 : i);
      tokens.add(new GlobToken.Char(c, escaped, offset + i));
      i += Character.charCount(c) + (escaped ? 1 : 0);
    }
  }
}
