package dev.precast.engine.internal.runtime.automaton;

/**
 * A pattern whose table would be too large, matched by Thompson's simulation: all threads advance
 * at once. It allocates, but stays linear.
 */
public final class NfaRunner implements Runner {
  /** The node in which a matching text ends. */
  private static final int GOAL = 1;

  /**
   * Four numbers a node: the lowest and highest code point that it reads, the node that follows,
   * and a node that is reached along with it. An empty range is passed without reading.
   */
  private final int[] nodes;

  /** The node to start in. */
  private final int startNode;

  /** The outcome if the text ends in the goal. */
  private final int matched;

  /** The outcome otherwise. */
  private final int missed;

  /** Unpacks the nodes. */
  public NfaRunner(int startNode, int matched, int missed, String packed) {
    this.startNode = startNode;
    this.matched = matched;
    this.missed = missed;
    nodes = Tables.unpack(packed);
  }

  /** Reads part of a text. */
  @Override
  public int run(CharSequence text, int start, int end) {
    boolean[] listed = new boolean[nodes.length / 4];
    int[] current = new int[listed.length + 1];
    int[] previous = new int[listed.length + 1];
    add(current, listed, startNode);
    int position = start;
    while (true) {
      for (int i = 1; i <= current[0]; i++) {
        int node = 4 * current[i];
        add(current, listed, nodes[node + 3]);
        if (nodes[node] > nodes[node + 1]) {
          add(current, listed, nodes[node + 2]);
        }
      }
      if (position == end || current[0] == 0) {
        return listed[GOAL] ? matched : missed;
      }
      int c = position + 1 < end ? Character.codePointAt(text, position) : text.charAt(position);
      position += Character.charCount(c);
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
  }

  /** Adds a node to a list, unless it is there. */
  private static void add(int[] list, boolean[] listed, int node) {
    if (!listed[node]) {
      listed[node] = true;
      list[++list[0]] = node;
    }
  }
}
