package dev.precast.benchmarks.routes;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A router as it is written by hand: a tree of segments in hash maps, the method first. */
public final class SegmentTree {
  private static final class Node {
    final Map<String, Node> literals = new HashMap<>();
    @Nullable Node field;
    @Nullable Function<String[], Object> constructor;
  }

  private final Node root = new Node();
  private int mostFields;

  public SegmentTree(Map<String, Function<String[], Object>> constructors) {
    constructors.forEach(this::add);
  }

  public Optional<Object> find(String request) {
    return Optional.ofNullable(find(root, request, 0, new String[mostFields], 0));
  }

  private static @Nullable Object find(
      Node node, String request, int start, String[] values, int count) {
    if (start > request.length()) {
      return node.constructor == null ? null : node.constructor.apply(values);
    }
    int slash = request.indexOf('/', start);
    int end = slash < 0 ? request.length() : slash;
    String segment = request.substring(start, end);
    // Where only a field can follow, its value need not be hashed.
    Node literal = node.literals.isEmpty() ? null : node.literals.get(segment);
    Object found = literal == null ? null : find(literal, request, end + 1, values, count);
    if (found != null || node.field == null || !isValue(segment)) {
      return found;
    }
    values[count] = segment;
    return find(node.field, request, end + 1, values, count + 1);
  }

  private static boolean isValue(String segment) {
    return !segment.isEmpty() && !segment.equals(".") && !segment.equals("..");
  }

  private void add(String route, Function<String[], Object> constructor) {
    Node node = root;
    int fields = 0;
    for (String segment : route.split("/", -1)) {
      if (segment.startsWith("{")) {
        if (node.field == null) {
          node.field = new Node();
        }
        node = node.field;
        fields++;
      } else {
        node = node.literals.computeIfAbsent(segment, unused -> new Node());
      }
    }
    node.constructor = constructor;
    mostFields = Math.max(mostFields, fields);
  }
}
