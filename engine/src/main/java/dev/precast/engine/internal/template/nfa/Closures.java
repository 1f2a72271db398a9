package dev.precast.engine.internal.template.nfa;

import dev.precast.engine.internal.runtime.template.NfaTables;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The epsilon closures of a {@link TaggedNfa}: from the end of a token to each token that can read
 * next, with the tags on the path between them.
 */
final class Closures {
  /** The number of the empty sequence of tags. */
  static final int NO_TAGS = 0;

  /** Two different paths to one instruction prove as much as any number. */
  private static final int MOST_PATHS = 2;

  /** A token with a preference that was left in {@code state}, after some tags. */
  record Exit(int state, int tags, @Nullable Exit earlier) {
    static boolean includes(@Nullable Exit exits, int state, int tags) {
      for (Exit exit = exits; exit != null; exit = exit.earlier) {
        if (exit.state == state && exit.tags == tags) {
          return true;
        }
      }
      return false;
    }
  }

  /** A path to the token {@code pc}, whose own opening tag it includes, or to the end. */
  record Link(int pc, int tags, @Nullable Exit exits) {}

  /**
   * The last tag of a sequence.
   *
   * @param variant tells apart what looks alike but gives other values
   */
  private record Tag(int earlier, String shown, int variant) {}

  /** The number of each instruction's first state, and then the count of all. */
  final int[] bases;

  private final List<TaggedNfa.Instruction> program;
  private final Map<Integer, List<Link>> known = new HashMap<>();
  private final Map<Tag, Integer> numbers = new HashMap<>();
  private final List<Tag> tags = new ArrayList<>(List.of(new Tag(NO_TAGS, "", 0)));
  private long work;

  Closures(TaggedNfa nfa) {
    this.program = nfa.program;
    this.bases = new int[program.size() + 1];
    for (int pc = 0; pc < program.size(); pc++) {
      bases[pc + 1] = bases[pc] + program.get(pc).states();
    }
  }

  /** Returns the paths from the end of a token, in the order of the template. */
  List<Link> after(int pc) {
    return known.computeIfAbsent(pc, this::search);
  }

  /** Returns how many paths have been followed so far. */
  long work() {
    return work;
  }

  /** Returns a sequence of tags as a reading shows it, such as <code>}{b=</code>. */
  String show(int sequence) {
    StringBuilder out = new StringBuilder();
    for (int at = sequence; at != NO_TAGS; at = tags.get(at).earlier) {
      out.insert(0, tags.get(at).shown);
    }
    return out.toString();
  }

  private List<Link> search(int from) {
    List<Link> links = new ArrayList<>();
    Map<Integer, List<Link>> visits = new HashMap<>();
    ArrayDeque<Link> open = new ArrayDeque<>();
    leave(new Link(from, NO_TAGS, null), open);
    while (!open.isEmpty()) {
      Link path = open.poll();
      work++;
      if (isNew(path, visits.computeIfAbsent(path.pc, any -> new ArrayList<>()))) {
        TaggedNfa.Instruction instruction = program.get(path.pc);
        Node.Capture capture = instruction.op() == NfaTables.CLOSE ? null : instruction.capture();
        Link inside =
            capture == null ? path : new Link(path.pc, open(path.tags, capture), path.exits);
        if (instruction.dfa() != null || path.pc == 0) {
          links.add(inside);
        }
        if (instruction.dfa() == null || instruction.accepts(0)) {
          Exit exits =
              instruction.hasPreference()
                  ? new Exit(bases[path.pc], inside.tags, path.exits)
                  : path.exits;
          leave(new Link(path.pc, inside.tags, exits), open);
        }
      }
    }
    links.sort(Comparator.comparingInt(link -> -link.pc));
    return links;
  }

  private void leave(Link path, ArrayDeque<Link> open) {
    TaggedNfa.Instruction instruction = program.get(path.pc);
    Node.Capture capture = instruction.op() == NfaTables.OPEN ? null : instruction.capture();
    int after = capture == null ? path.tags : close(path.tags, capture);
    instruction.next().forEach(next -> open.add(new Link(next, after, path.exits)));
  }

  @SuppressWarnings("ReferenceEquality") // Equal lists of exits are shared, and may be long.
  private static boolean isNew(Link path, List<Link> earlier) {
    List<Link> alike = earlier.stream().filter(each -> each.tags == path.tags).toList();
    boolean isNew =
        alike.isEmpty()
            ? earlier.stream().mapToInt(Link::tags).distinct().count() < MOST_PATHS
            : alike.size() < MOST_PATHS && alike.get(0).exits != path.exits;
    return isNew && earlier.add(path);
  }

  private int open(int earlier, Node.Capture capture) {
    if (capture.name().isEmpty()) {
      String type = ((Node.Struct) capture.body()).definition().name();
      return numberOf(new Tag(earlier, type + "(", capture.tag()));
    }
    String shown = capture.name().equals(Node.Capture.ITEM) ? "[" : "{" + capture.name() + "=";
    int radix =
        capture.token() instanceof Token.Whole whole ? whole.numbers().spelling().radix() : 10;
    return numberOf(new Tag(earlier, shown, radix));
  }

  private int close(int earlier, Node.Capture capture) {
    String name = capture.name();
    return numberOf(
        new Tag(earlier, name.isEmpty() ? ")" : name.equals(Node.Capture.ITEM) ? "]" : "}", 0));
  }

  private int numberOf(Tag tag) {
    return numbers.computeIfAbsent(
        tag,
        any -> {
          tags.add(tag);
          return tags.size() - 1;
        });
  }
}
