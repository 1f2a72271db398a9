package dev.precast.engine.internal.template;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.parse.Escapes;
import dev.precast.engine.internal.template.nfa.Ambiguity;
import dev.precast.engine.internal.template.nfa.AmbiguitySearch;
import dev.precast.engine.internal.template.nfa.TaggedNfa;
import dev.precast.engine.internal.template.steps.StepPlanner;
import dev.precast.engine.internal.template.syntax.Syntax;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Resolver;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.engine.match.PatternException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fix for an ambiguous template, by trying edits and compiling the result. Each edit
 * keeps the texts that match or narrows them, so a fix never admits a new one.
 */
final class Mender {
  private static final int MOST_EDITS = 24;
  private static final int MOST_ATTEMPTS = 64;
  private static final long MOST_WORK = 5_000_000;
  private static final int LONGEST_ADVICE = 2_000;

  /** Puts a text in place of some characters of a pattern. */
  private record Edit(String pattern, int start, int end, String text) {}

  private final Definition definition;
  private int attempts;
  private long work;

  Mender(Definition definition) {
    this.definition = definition;
  }

  /** Returns what to write instead, or null if no edit is found that works. */
  @Nullable String adviceOn(Ambiguity first) {
    work = first.work();
    String delimiters = moreDelimiters(first);
    Map<String, String> edits = mend(first);
    String patterns =
        edits.entrySet().stream()
            .map(
                edit ->
                    edit.getKey().equals(definition.pattern())
                        ? edit.getValue()
                        : edit.getValue() + " in place of " + edit.getKey())
            .collect(joining(" and "));
    String attribute =
        delimiters == null ? "" : "delimiters = \"" + Escapes.add(delimiters, "\"") + "\"";
    if (patterns.isEmpty() || patterns.length() > LONGEST_ADVICE) {
      return delimiters == null ? null : Wording.visible("Set " + attribute);
    }
    return Wording.visible(
        (delimiters == null ? "Write " : "Set " + attribute + ", or write ") + patterns);
  }

  /** A star that gains a slash loses the dots too, which only narrows it. */
  private @Nullable String moreDelimiters(Ambiguity ambiguity) {
    String separator = ambiguity.separator();
    if (separator.isEmpty() || Character.isLetterOrDigit(separator.codePointAt(0))) {
      return null;
    }
    String delimiters = definition.options().delimiters() + separator;
    return attempt(definition.withDelimiters(delimiters), Map.of(), ambiguity).isEmpty()
        ? delimiters
        : null;
  }

  /** Returns each pattern that must change with what it becomes, or none if that fails. */
  private Map<String, String> mend(Ambiguity first) {
    Map<String, String> edits = new LinkedHashMap<>();
    Ambiguity ambiguity = first;
    for (int round = 0; round < MOST_EDITS; round++) {
      Ambiguity before = ambiguity;
      for (Edit edit : candidatesFor(before)) {
        Map<String, String> more = with(edits, edit);
        Optional<Ambiguity> left = attempt(definition, more, before);
        if (left.isEmpty()) {
          return more;
        }
        if (!isSame(left.get(), before)) {
          edits = more;
          ambiguity = left.get();
          break;
        }
      }
      if (isSame(ambiguity, before)) {
        break;
      }
    }
    return Map.of();
  }

  /** Returns the ambiguity that is left, which is the known one if the attempt fails. */
  private Optional<Ambiguity> attempt(
      Definition edited, Map<String, String> edits, Ambiguity known) {
    if (++attempts > MOST_ATTEMPTS || work > MOST_WORK) {
      return Optional.of(known);
    }
    try {
      Node root = Resolver.resolve(edited, edits);
      Optional<Ambiguity> left =
          StepPlanner.plan(root).isPresent()
              ? Optional.empty()
              : AmbiguitySearch.run(TaggedNfa.of(root));
      work += left.map(Ambiguity::work).orElse(0L);
      return left;
    } catch (PatternException refusal) {
      work += known.work();
      return Optional.of(known);
    }
  }

  private static boolean isSame(Ambiguity one, Ambiguity other) {
    return one.one().equals(other.one()) && one.other().equals(other.other());
  }

  private static Map<String, String> with(Map<String, String> edits, Edit edit) {
    String original =
        edits.entrySet().stream()
            .filter(each -> each.getValue().equals(edit.pattern))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(edit.pattern);
    Map<String, String> more = new LinkedHashMap<>(edits);
    more.put(
        original,
        edit.pattern.substring(0, edit.start) + edit.text + edit.pattern.substring(edit.end));
    return more;
  }

  private static Set<Edit> candidatesFor(Ambiguity ambiguity) {
    Set<Edit> edits = new LinkedHashSet<>();
    for (Node.Leaf leaf : ambiguity.parting()) {
      String preference = leaf.token() instanceof Token.Run ? ";shortest" : ";longest";
      if (leaf.origin() instanceof Syntax.Field field) {
        edits.add(withOption(field, preference));
      } else if (leaf.origin() instanceof Syntax.Choices list) {
        int start = list.source().offset();
        String wrapped = "{" + list.written() + preference + "}";
        edits.add(
            new Edit(list.source().pattern(), start, start + list.written().length(), wrapped));
      }
    }
    for (Ambiguity.Piece piece : ambiguity.pieces()) {
      boolean isText = piece.leaf().token() instanceof Token.Run;
      if (isText
          && piece.leaf().origin() instanceof Syntax.Field field
          && !field.name().isEmpty()) {
        edits.add(withOption(field, ";except=" + Escapes.add(piece.text(), "{},;:*[.")));
      }
    }
    String pattern = ambiguity.source().pattern();
    Pattern.compile(";(?:count|length)=(0)\\.\\.")
        .matcher(pattern)
        .results()
        .forEach(zero -> edits.add(new Edit(pattern, zero.start(1), zero.end(1), "1")));
    return edits;
  }

  private static Edit withOption(Syntax.Field field, String option) {
    return new Edit(field.source().pattern(), field.optionsAt(), field.optionsAt(), option);
  }
}
