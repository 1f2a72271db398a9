package dev.precast.engine.internal.template.nfa;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.template.tree.Node;
import java.util.List;

/**
 * A shortest text with two readings.
 *
 * @param one the text with its fields marked, as in <code>{a=1}-{b=11}</code>
 * @param source where the readings first differ
 * @param parting the leaves around the place where the two threads part
 * @param dividesDigits whether one of those can end between two digits
 * @param pieces what each leaf holds in either reading
 * @param separator the first character that only one reading gives to a field, or empty
 * @param work what the search cost
 */
public record Ambiguity(
    String text,
    String one,
    String other,
    Source source,
    List<Node.Leaf> parting,
    boolean dividesDigits,
    List<Piece> pieces,
    String separator,
    long work) {
  /** The text of a leaf. */
  public record Piece(Node.Leaf leaf, String text) {}
}
