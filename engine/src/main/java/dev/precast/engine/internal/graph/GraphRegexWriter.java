package dev.precast.engine.internal.graph;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.RegexError;
import dev.precast.engine.internal.error.Source;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Writes a graph as one regex.
 *
 * <p>The branches of a node are written only as far as their <em>join</em>, the first node that all
 * of them pass, so a row of diamonds does not double at each one. A <em>run</em> is a sequence of
 * nodes, each the join of the one before.
 *
 * <p>If {@code a} leads to {@code b} and {@code c}, and both lead to {@code d}, then {@code d} is
 * the join of {@code a}, and the two are a run. That gives {@code a(?:b|c)d}, not {@code abd|acd}.
 */
public final class GraphRegexWriter {
  private final List<Vertex> nodes;
  private final int[] join;

  /** Whether a partial match can stop in a node's branches, before their join. */
  private final boolean[] stopsInBranches;

  /** How many nodes of the run from here to the end allow a stop, before them or in branches. */
  private final int[] stopsAhead;

  private final StringBuilder out = new StringBuilder();
  private int depth;
  private Vertex current;

  private GraphRegexWriter(List<Vertex> nodes) {
    this.nodes = nodes;
    this.current = nodes.get(0);
    this.join = new int[nodes.size()];
    this.stopsInBranches = new boolean[nodes.size()];
    this.stopsAhead = new int[nodes.size()];
    for (int i = nodes.size() - 2; i >= 0; i--) {
      List<Integer> next = nodes.get(i).next();
      int joined = next.stream().sorted().reduce(this::firstCommon).orElseThrow();
      join[i] = joined;
      stopsInBranches[i] = next.stream().anyMatch(branch -> canStop(branch, joined));
      stopsAhead[i] = stopsAhead[joined] + (nodes.get(i).partial() || stopsInBranches[i] ? 1 : 0);
    }
  }

  public static String write(List<Vertex> nodes, boolean partial) {
    GraphRegexWriter writer = new GraphRegexWriter(nodes);
    List<Integer> run = writer.run(0, nodes.size() - 1);
    if (partial) {
      writer.writeStops(run, /* orWhole= */ true);
    } else {
      writer.writeWhole(run);
    }
    return writer.out.toString();
  }

  private int firstCommon(int one, int other) {
    while (one != other) {
      int earlier = Math.min(one, other);
      other = Math.max(one, other);
      one = join[earlier];
    }
    return one;
  }

  private List<Integer> run(int from, int until) {
    return IntStream.iterate(from, node -> node != until, node -> join[node]).boxed().toList();
  }

  private boolean canStop(int from, int until) {
    return stopsAhead[from] > stopsAhead[until];
  }

  private void writeWhole(List<Integer> run) {
    for (int node : run) {
      writeNode(node);
      writeChoice(nodes.get(node).next(), branch -> writeWhole(run(branch, join[node])));
    }
  }

  /**
   * Writes the ways to stop inside a run, and with {@code orWhole} to pass all of it. The run is
   * halved, since taking off one node at a time would nest as deeply as the run is long.
   */
  private void writeStops(List<Integer> run, boolean orWhole) {
    if (run.size() <= 1) {
      run.forEach(node -> writeStopsAt(node, orWhole));
      return;
    }
    List<Integer> head = run.subList(0, run.size() / 2);
    List<Integer> tail = run.subList(run.size() / 2, run.size());
    boolean early = canStop(head.get(0), tail.get(0));
    boolean late = orWhole || canStop(tail.get(0), join[run.get(run.size() - 1)]);
    Runnable stopInHead = () -> writeStops(head, /* orWhole= */ false);
    Runnable passHead =
        () -> {
          writeWhole(head);
          writeStops(tail, orWhole);
        };
    if (late) {
      writeChoice(early ? List.of(passHead, stopInHead) : List.of(passHead), Runnable::run);
    } else {
      stopInHead.run();
    }
  }

  private void writeStopsAt(int node, boolean orWhole) {
    if (!orWhole && !stopsInBranches[node]) {
      return;
    }
    List<Integer> branches =
        nodes.get(node).next().stream().filter(b -> orWhole || canStop(b, join[node])).toList();
    Runnable stopBefore = () -> {};
    Runnable pass =
        () -> {
          writeNode(node);
          writeChoice(branches, branch -> writeStops(run(branch, join[node]), orWhole));
        };
    writeChoice(
        nodes.get(node).partial() ? List.of(pass, stopBefore) : List.of(pass), Runnable::run);
  }

  private <T> void writeChoice(List<T> choices, Consumer<T> write) {
    if (choices.size() == 1) {
      write.accept(choices.get(0));
      return;
    }
    checkDepth(++depth);
    append("(?:");
    for (int i = 0; i < choices.size(); i++) {
      append(i == 0 ? "" : "|");
      write.accept(choices.get(i));
    }
    append(")");
    depth--;
  }

  private void writeNode(int node) {
    if (node > 0) {
      current = nodes.get(node);
      checkDepth(depth + current.regex().depth());
      append(current.regex().source());
    }
  }

  private void checkDepth(int level) {
    if (level > Limits.NESTING) {
      throw RegexError.REGEX_TOO_DEEP.at(Source.of(current.name()), Limits.NESTING);
    }
  }

  private void append(String text) {
    if (out.length() + text.length() > Limits.REGEX_LENGTH) {
      throw RegexError.REGEX_TOO_LONG.at(Source.of(current.name()), Limits.REGEX_LENGTH);
    }
    out.append(text);
  }
}
