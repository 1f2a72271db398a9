package dev.precast.engine.internal.template.compile;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.parse.Escapes;
import dev.precast.engine.internal.template.nfa.Ambiguity;
import dev.precast.engine.internal.template.nfa.AmbiguitySearch;
import dev.precast.engine.internal.template.nfa.TaggedNfa;
import dev.precast.engine.internal.template.steps.StepPlanner;
import dev.precast.engine.internal.template.syntax.FieldOptions.Option;
import dev.precast.engine.internal.template.syntax.Syntax;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Resolver;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.engine.match.PatternException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fix for an ambiguous template, by trying edits and compiling the result. Each edit
 * keeps the texts that match or narrows them, so a fix never admits a new one.
 */
final class AmbiguityAdvisor {
  private static final int MOST_EDITS = 24;
  private static final int MOST_ATTEMPTS = 64;
  private static final long MOST_WORK = 5_000_000;
  private static final int LONGEST_ADVICE = 2_000;

  private static final String ON_DIGITS =
      "Put a separator where the digits divide, give the number a fixed width, as in 01..99, or keep"
          + " digits out of the text beside it, as in [a-z].";

  /** Two stars whose first or last character is no digit. */
  private static final List<String> STARS_BESIDE_DIGITS =
      List.of("{[^0-9];length=1}{**;length=0..}", "{**;length=0..}{[^0-9];length=1}");

  /** Puts a text in place of some characters of a pattern. */
  private record Edit(String pattern, int start, int end, String text) {}

  private final Definition definition;
  private int attempts;
  private long work;

  AmbiguityAdvisor(Definition definition) {
    this.definition = definition;
  }

  /** Returns what to write instead, or null if no edit is found that works. */
  @Nullable String adviceOn(Ambiguity first) {
    work = first.work();
    String delimiters = moreDelimiters(first);
    Map<String, String> edits = mend(first);
    List<String> all = new ArrayList<>();
    edits.forEach(
        (old, mended) ->
            all.add(old.equals(definition.pattern()) ? mended : mended + " in place of " + old));
    String patterns = String.join(" and ", all);
    String attribute =
        delimiters == null ? "" : "delimiters = \"" + Escapes.add(delimiters, "\"") + "\"";
    if (patterns.isEmpty() || patterns.length() > LONGEST_ADVICE) {
      return delimiters != null
          ? Wording.visible("Set " + attribute)
          : first.dividesDigits() ? ON_DIGITS : null;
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
    if (separator.equals("/") && hasStarAfterSeparator(definition.pattern())) {
      // A star in a separator would lose the dots, and an item could then hold them there.
      return null;
    }
    String delimiters = definition.options().delimiters() + separator;
    return attempt(definition.withDelimiters(delimiters), Map.of(), ambiguity).isEmpty()
        ? delimiters
        : null;
  }

  private static boolean hasStarAfterSeparator(String pattern) {
    int first = pattern.indexOf(";separator=");
    return first >= 0 && pattern.indexOf("{*", first) >= 0;
  }

  /** Returns each pattern that must change with what it becomes, or none if that fails. */
  private Map<String, String> mend(Ambiguity first) {
    Map<String, String> edits = new LinkedHashMap<>();
    Ambiguity ambiguity = first;
    for (int round = 0; round < MOST_EDITS; round++) {
      Ambiguity before = ambiguity;
      for (Edit edit : candidatesFor(before, Resolver.resolve(definition, edits))) {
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

  private static Set<Edit> candidatesFor(Ambiguity ambiguity, Node root) {
    if (ambiguity.dividesDigits()) {
      return besideDigits(ambiguity);
    }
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
    for (Syntax.Field field : fieldsIn(root)) {
      if (field.source().pattern().equals(ambiguity.source().pattern())) {
        for (Option option : List.of(Option.COUNT, Option.LENGTH)) {
          if (field.options().has(option) && field.options().valueOf(option).startsWith("0..")) {
            int zero = field.options().valueAt(option);
            edits.add(new Edit(field.source().pattern(), zero, zero + 1, "1"));
          }
        }
      }
    }
    return edits;
  }

  /**
   * A preference would cut 200 into 20 and 0, so the digits are kept off the text's edge instead.
   */
  private static Set<Edit> besideDigits(Ambiguity ambiguity) {
    Set<Edit> edits = new LinkedHashSet<>();
    for (Node.Leaf leaf : ambiguity.parting()) {
      if (leaf.origin() instanceof Syntax.Field field
          && field.written().endsWith(":**}")
          && leaf.token() instanceof Token.Run run
          && run.pathRule() == Token.PathRule.NONE) {
        int end = field.optionsAt();
        STARS_BESIDE_DIGITS.forEach(
            spec -> edits.add(new Edit(field.source().pattern(), end - "**".length(), end, spec)));
      }
    }
    return edits;
  }

  /** Leaves out separators: where one of those narrows, the items that cannot hold it widen. */
  private static List<Syntax.Field> fieldsIn(Node root) {
    List<Syntax.Field> fields = new ArrayList<>();
    Set<Node.Struct> seen = new HashSet<>();
    ArrayDeque<Node> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Node node = open.remove();
      if (node instanceof Node.Leaf leaf && leaf.origin() instanceof Syntax.Field field) {
        fields.add(field);
      } else if (node instanceof Node.Repetition list) {
        fields.add(list.origin());
      }
      if (!(node instanceof Node.Struct struct) || seen.add(struct)) {
        open.addAll(node.children());
      }
    }
    return fields;
  }

  private static Edit withOption(Syntax.Field field, String option) {
    return new Edit(field.source().pattern(), field.optionsAt(), field.optionsAt(), option);
  }
}
