package dev.precast.processor.emit.automaton;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.precast.processor.plan.automaton.FlatNfa;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;

/**
 * Writes the fallback for a pattern whose table would be too large: its NFA as a packed string, and
 * the class that simulates it on a state set. It allocates, but stays linear.
 */
final class NfaEmitter {
  private NfaEmitter() {}

  static CodeBlock create(ClassName type, FlatNfa graph) {
    StringBuilder packed = new StringBuilder();
    for (FlatNfa.Node node : graph.nodes()) {
      for (int number : new int[] {node.low(), node.high(), node.next(), node.also()}) {
        packed.append((char) (number >>> 16)).append((char) number);
      }
    }
    return CodeBlock.of(
        "new $T(/* start= */ $L, /* matched= */ $L, /* missed= */ $L,$L)",
        type,
        graph.start(),
        graph.matched(),
        graph.missed(),
        Literals.onNewLine(Literals.string(packed.toString())));
  }

  static TypeSpec.Builder runner(ClassName type) {
    return ClassDraft.helperClass(
            type,
            "A pattern whose table would be too large, matched by following all ways at once.")
        .addField(
            ClassDraft.state(
                int[].class,
                "nodes",
                "Four numbers a node: the lowest and highest code point that it reads, the node that follows, and a node that is reached along with it. An empty range is passed without reading."))
        .addField(ClassDraft.state(int.class, "start", "The node to start in."))
        .addField(
            ClassDraft.state(
                int.class, "matched", "The outcome if the text ends in node " + FlatNfa.GOAL + "."))
        .addField(ClassDraft.state(int.class, "missed", "The outcome otherwise."))
        .addMethod(
            Method.constructor("Unpacks the nodes.")
                .parameter(int.class, "start", "the node to start in")
                .parameter(int.class, "matched", "the outcome for a match")
                .parameter(int.class, "missed", "the outcome otherwise")
                .parameter(String.class, "packed", "the numbers of the nodes, two characters each")
                .body(
                    """
                    this.start = start;
                    this.matched = matched;
                    this.missed = missed;
                    nodes = new int[packed.length() / 2];
                    for (int i = 0; i < nodes.length; i++) {
                      nodes[i] = packed.charAt(2 * i) << 16 | packed.charAt(2 * i + 1);
                    }
                    """))
        .addMethod(
            Method.helper("add", "Adds a node to a list, unless it is there.")
                .parameter(int[].class, "list", "its size, and then its nodes")
                .parameter(boolean[].class, "listed", "which nodes are in it")
                .parameter(int.class, "node", "the node to add")
                .body(
                    """
                    if (!listed[node]) {
                      listed[node] = true;
                      list[++list[0]] = node;
                    }
                    """));
  }

  static CodeBlock run(String firstIndex) {
    return CodeBlock.of(
        """
        boolean[] listed = new boolean[nodes.length / 4];
        int[] current = new int[listed.length + 1];
        int[] previous = new int[listed.length + 1];
        add(current, listed, start);
        int position = $3L;
        while (true) {
          for (int i = 1; i <= current[0]; i++) {
            int node = 4 * current[i];
            add(current, listed, nodes[node + 3]);
            if (nodes[node] > nodes[node + 1]) {
              add(current, listed, nodes[node + 2]);
            }
          }
          if (position == text.length() || current[0] == 0) {
            return listed[$2L] ? matched : missed;
          }
          int c = $1T.codePointAt(text, position);
          position += $1T.charCount(c);
          int[] spare = previous;
          previous = current;
          current = spare;
          current[0] = 0;
          for (int i = 1; i <= previous[0]; i++) {
            listed[previous[i]] = false;
          }
          for (int i = 1; i <= previous[0]; i++) {
            int node = 4 * previous[i];
            if (nodes[node] <= c && c <= nodes[node + 1]) {
              add(current, listed, nodes[node + 2]);
            }
          }
        }
        """,
        Character.class,
        FlatNfa.GOAL,
        firstIndex);
  }
}
