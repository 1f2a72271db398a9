package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import java.util.ArrayList;
import java.util.List;

/**
 * Explains a bracket or group that looks closed and is not. Braces are read first, so <code>
 * {[x,y],z}</code> has the choices {@code [x}, {@code y]} and {@code z}.
 */
final class CommaCuts {
  private final String pattern;
  private final List<GlobToken> tokens;

  /** Indexes of tokens. */
  private final List<Integer> commas = new ArrayList<>();

  private CommaCuts(String pattern, List<GlobToken> tokens) {
    this.pattern = pattern;
    this.tokens = tokens;
  }

  /** Throws if the bracket or extglob at {@code offset} is unclosed only because of a comma. */
  static void refuseIfCut(String pattern, int offset, GlobOptions options) {
    GlobOptions withoutBraces = options.with(Flag.NO_BRACES);
    Layout layout = new Layout(Tokenizer.tokenize(pattern, offset, withoutBraces), withoutBraces);
    boolean isBracket = layout.is(0, '[');
    int close =
        isBracket || layout.opensExtglob(0) ? layout.closer(isBracket ? 0 : 1) : Layout.UNCLOSED;
    CommaCuts cuts = new CommaCuts(pattern, layout.tokens().subList(0, close + 1));
    if (cuts.findCommas() && !(isBracket && cuts.opensAnotherBracket())) {
      throw PatternError.CUT_BY_COMMA.at(
          pattern,
          cuts.tokens.get(cuts.commas.get(0)).offset(),
          isBracket ? "bracket" : "group",
          cuts.withCommasAs(","),
          cuts.otherFix(isBracket),
          cuts.withCommasAs("\\,"));
    }
  }

  /** Finds those outside inner braces. Returns false if there is none, or the outer braces end. */
  private boolean findCommas() {
    int depth = 0;
    for (int i = 0; i < tokens.size() && depth >= 0; i++) {
      depth += tokens.get(i).is('{') ? 1 : tokens.get(i).is('}') ? -1 : 0;
      if (depth == 0 && tokens.get(i).is(',')) {
        commas.add(i);
      }
    }
    return depth == 0 && !commas.isEmpty();
  }

  /** In <code>{[a,[b]}</code> the ']' is more likely that of the second bracket. */
  private boolean opensAnotherBracket() {
    for (int i = commas.get(0); i < tokens.size() - 1; i++) {
      if (tokens.get(i).is('[') && !tokens.get(i + 1).is(':')) {
        return true;
      }
    }
    return false;
  }

  /** Returns the words for what was meant if the commas separate, or none if they cannot. */
  private String otherFix(boolean isBracket) {
    if (!isBracket) {
      return withCommasAs("|") + " for a choice, or ";
    }
    for (int comma : commas) {
      boolean isFirst =
          comma == 1 || (comma == 2 && (tokens.get(1).is('!') || tokens.get(1).is('^')));
      if (isFirst || tokens.get(comma - 1).is('-') || tokens.get(comma + 1).is('-')) {
        return "";
      }
    }
    return withCommasAs("") + ", since members need no separator, or ";
  }

  private String withCommasAs(String replacement) {
    StringBuilder text = new StringBuilder();
    int from = tokens.get(0).offset();
    for (int comma : commas) {
      text.append(pattern, from, tokens.get(comma).offset()).append(replacement);
      from = tokens.get(comma).offset() + 1;
    }
    return text.append(pattern, from, tokens.get(tokens.size() - 1).offset() + 1).toString();
  }
}
