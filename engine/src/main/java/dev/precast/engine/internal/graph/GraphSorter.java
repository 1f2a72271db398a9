package dev.precast.engine.internal.graph;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.RegexError;
import dev.precast.engine.internal.error.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Orders the names of a graph so that edges lead forwards, with a stack of its own. */
public final class GraphSorter {
  private record Visit(String name, Iterator<String> next) {}

  private GraphSorter() {}

  /** Returns the keys of {@code edges} in order, or refuses a cycle. */
  public static List<String> sort(Map<String, Set<String>> edges) {
    Set<String> seen = new HashSet<>();
    Set<String> onPath = new LinkedHashSet<>();
    Deque<String> sorted = new ArrayDeque<>();
    // The path starts at a made-up node that leads to all others.
    Deque<Visit> path = new ArrayDeque<>(List.of(new Visit("", edges.keySet().iterator())));
    while (path.size() > 1 || path.element().next.hasNext()) {
      Visit visit = path.element();
      if (!visit.next.hasNext()) {
        onPath.remove(path.pop().name);
        sorted.push(visit.name);
        continue;
      }
      String name = visit.next.next();
      if (seen.add(name)) {
        onPath.add(name);
        path.push(new Visit(name, edges.getOrDefault(name, Set.of()).iterator()));
      } else if (onPath.contains(name)) {
        String cycle = onPath.stream().dropWhile(n -> !n.equals(name)).collect(joining(" -> "));
        throw RegexError.GRAPH_CYCLE.at(Source.of(cycle + " -> " + name), name);
      }
    }
    return List.copyOf(sorted);
  }
}
