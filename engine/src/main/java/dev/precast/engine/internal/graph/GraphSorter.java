package dev.precast.engine.internal.graph;

import dev.precast.engine.internal.error.RegexError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.match.PatternException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Orders the names of a graph so that edges lead forwards, with a stack of its own. */
public final class GraphSorter {
  private record Visit(String name, Iterator<String> next) {}

  private final Map<String, Set<String>> edges;
  private final Set<String> seen = new HashSet<>();
  private final Set<String> onPath = new HashSet<>();
  private final Deque<Visit> path = new ArrayDeque<>();
  private final List<String> finished = new ArrayList<>();

  private GraphSorter(Map<String, Set<String>> edges) {
    this.edges = edges;
  }

  /** Returns the keys of {@code edges} in order, or refuses a cycle. */
  public static List<String> sort(Map<String, Set<String>> edges) {
    GraphSorter sorter = new GraphSorter(edges);
    edges.keySet().forEach(sorter::explore);
    Collections.reverse(sorter.finished);
    return sorter.finished;
  }

  private void explore(String start) {
    enter(start);
    while (!path.isEmpty()) {
      Visit visit = path.getLast();
      if (visit.next().hasNext()) {
        enter(visit.next().next());
      } else {
        onPath.remove(path.removeLast().name());
        finished.add(visit.name());
      }
    }
  }

  private void enter(String name) {
    if (onPath.contains(name)) {
      throw cycleThrough(name);
    }
    if (seen.add(name)) {
      onPath.add(name);
      path.addLast(new Visit(name, edges.getOrDefault(name, Set.of()).iterator()));
    }
  }

  private PatternException cycleThrough(String name) {
    List<String> cycle = path.stream().map(Visit::name).dropWhile(n -> !n.equals(name)).toList();
    return RegexError.GRAPH_CYCLE.at(Source.of(String.join(" -> ", cycle) + " -> " + name), name);
  }
}
