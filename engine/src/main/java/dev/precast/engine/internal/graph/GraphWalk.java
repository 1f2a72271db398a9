package dev.precast.engine.internal.graph;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;

/**
 * Matches one text against a graph. Each node is visited once, with all the positions at which it
 * can start, so neither the number of paths nor their length matters.
 *
 * <p>Take {@code aab} and the path from {@code a+} to {@code a?b}. The first node starts at 0 and
 * can end at 1 and 2. The second is tried from both, and ends at 3, which is the end of the text.
 *
 * @param partial whether the start of a path is enough, up to a node that allows a stop
 */
public record GraphWalk(List<Vertex> nodes, String text, boolean partial) {

  public boolean matches() {
    NavigableMap<Integer, BitSet> starts = new TreeMap<>();
    starts.put(0, BitSet.valueOf(new long[] {1}));
    while (!starts.isEmpty()) {
      Map.Entry<Integer, BitSet> visit = starts.pollFirstEntry();
      Vertex node = nodes.get(visit.getKey());
      boolean mayStop = node.next().isEmpty() || (partial && node.partial());
      if (mayStop && visit.getValue().get(text.length())) {
        return true;
      }
      BitSet ends = ends(node, visit.getValue());
      if (!ends.isEmpty()) {
        node.next().forEach(next -> starts.computeIfAbsent(next, unused -> new BitSet()).or(ends));
      }
    }
    return false;
  }

  /** Returns where the node can end, leaving out positions from which nothing can go on. */
  private BitSet ends(Vertex node, BitSet starts) {
    Matcher matcher = matcherOf(node);
    BitSet ends = new BitSet();
    BitSet promising = new BitSet();
    BitSet settled = new BitSet();
    for (int start = starts.nextSetBit(0); start >= 0; start = starts.nextSetBit(start + 1)) {
      int reach = reach(matcher, start);
      for (int end = settled.nextClearBit(start);
          end <= reach;
          end = settled.nextClearBit(end + 1)) {
        if (!promising.get(end) && !canGoOn(node, end)) {
          settled.set(end);
        } else if (matcher.region(start, end).matches()) {
          settled.set(end);
          ends.set(end);
        } else {
          promising.set(end);
        }
      }
    }
    return ends;
  }

  /** Returns a position beyond which no match from {@code start} ends. */
  private int reach(Matcher matcher, int start) {
    for (long length = 1; start + length < text.length(); length *= 2) {
      int end = (int) (start + length);
      if (!splitsPair(end) && !matcher.region(start, end).matches() && !matcher.hitEnd()) {
        return end;
      }
    }
    return text.length();
  }

  /** Spares a node such as {@code [a-z]+} from being tried once for every letter. */
  private boolean canGoOn(Vertex node, int position) {
    if (position == text.length()) {
      return true;
    }
    if (splitsPair(position)) {
      return false;
    }
    for (int index : node.next()) {
      Vertex next = nodes.get(index);
      if (!next.next().isEmpty() && matcherOf(next).region(position, text.length()).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  private boolean splitsPair(int position) {
    return position > 0
        && Character.isSurrogatePair(text.charAt(position - 1), text.charAt(position));
  }

  /** Anchors and lookaround see the whole text, as they do in the graph's one regex. */
  private Matcher matcherOf(Vertex node) {
    Matcher matcher = node.regex().pattern().matcher(text);
    return matcher.useTransparentBounds(true).useAnchoringBounds(false);
  }
}
