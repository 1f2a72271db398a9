package dev.precast.processor.plan.glob;

import dev.precast.engine.internal.search.SkippedNames;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.glob.GlobKind.Part;
import java.util.List;
import java.util.Map;

/**
 * The plain globs of a list, or its negated ones, grouped by the part of a path that decides them.
 *
 * <p>A group answers with the highest rank among its globs that match, or 0. Ranks count from 1,
 * and rise with each plain glob that follows a negated one. So the last glob that matches is a
 * plain one just if the plain globs answer higher than the negated ones.
 */
public record GlobIndex(SkippedNames skipped, Map<Part, Group> groups) {
  /** Globs that are looked up together. */
  public sealed interface Group {
    /** Returns what the user wrote. */
    List<String> globs();
  }

  /** Words in a hash table: first those of rank 1, and so on. */
  public record Hashed(List<String> globs, List<List<String>> wordsByRank) implements Group {
    /** So few are taken that most words which are not there meet an empty one. */
    private static final int SLOTS_PER_WORD = 4;

    /** Returns the size of the table, a power of two. */
    public int slots() {
      int words = wordsByRank.stream().mapToInt(List::size).sum();
      return Integer.highestOneBit(2 * SLOTS_PER_WORD * words - 1);
    }

    /** Returns the words of each rank, in the form that {@code WordTable} unpacks. */
    public List<String> lists() {
      return wordsByRank.stream().map(words -> String.join("/", words)).toList();
    }
  }

  /** An automaton whose outcome is the rank. */
  public record Tabled(List<String> globs, Passes passes) implements Group {}
}
