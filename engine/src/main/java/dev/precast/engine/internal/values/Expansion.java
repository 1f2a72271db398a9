package dev.precast.engine.internal.values;

import dev.precast.engine.internal.tree.Expr;

/** Writes out all values. A product turns like an odometer, and rewrites only what changed. */
final class Expansion {
  private Expansion() {}

  static String[] of(Counted node) {
    String[] values = new String[(int) node.size()];
    fill(values, 0, node);
    return values;
  }

  private static void fill(String[] values, int start, Counted node) {
    if (node.expr() instanceof Expr.Choice) {
      for (int i = 0; i < node.children().length; i++) {
        fill(values, start + (int) node.offsets()[i], node.children()[i]);
      }
    } else if (node.expr() instanceof Expr.Text text) {
      values[start] = text.value();
    } else {
      Counted[] wheels =
          node.expr() instanceof Expr.Concat ? node.children() : new Counted[] {node};
      turn(values, start, start + (int) node.size(), wheels);
    }
  }

  private static void turn(String[] values, int start, int end, Counted[] wheels) {
    int[] positions = new int[wheels.length];
    int[] textStarts = new int[wheels.length];
    StringBuilder text = new StringBuilder();
    int changed = 0;
    for (int i = start; i < end; i++) {
      text.setLength(textStarts[changed]);
      for (int wheel = changed; wheel < wheels.length; wheel++) {
        textStarts[wheel] = text.length();
        wheels[wheel].append(text, positions[wheel]);
      }
      values[i] = text.toString();
      changed = wheels.length - 1;
      while (++positions[changed] == wheels[changed].size() && changed > 0) {
        positions[changed--] = 0;
      }
    }
  }
}
