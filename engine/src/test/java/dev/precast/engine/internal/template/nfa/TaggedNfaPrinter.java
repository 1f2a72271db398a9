package dev.precast.engine.internal.template.nfa;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.runtime.template.NfaTables;
import dev.precast.engine.internal.template.tree.Node;
import java.util.stream.IntStream;

/** Prints the instructions of a tagged NFA, without its start. */
public final class TaggedNfaPrinter {
  private TaggedNfaPrinter() {}

  public static String print(TaggedNfa nfa) {
    return IntStream.range(0, nfa.program.size() - 1)
        .mapToObj(pc -> pc + ": " + print(nfa.program.get(pc)))
        .collect(joining(", "));
  }

  private static String print(TaggedNfa.Instruction instruction) {
    Node.Capture capture = instruction.capture();
    String name =
        capture != null
            ? capture.name()
            : instruction.node() instanceof Node.Literal literal ? literal.quoted() : "token";
    String next = " -> " + instruction.next();
    return switch (instruction.op()) {
      case NfaTables.ACCEPT -> "accept";
      case NfaTables.FORK -> "fork" + next;
      case NfaTables.OPEN -> "open " + name + next;
      case NfaTables.CLOSE -> "close" + next;
      default -> name + next;
    };
  }
}
