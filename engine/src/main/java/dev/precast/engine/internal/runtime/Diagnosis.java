package dev.precast.engine.internal.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds what is wrong with a text, by following all threads of the NFA at once, as Pike's VM does.
 * The thread that got furthest is at fault. One that stays in a field after the next token has
 * matched does not count, or a field of any text would always be furthest.
 */
public final class Diagnosis {
  /** The template. */
  private final NfaTables nfa;

  /** The name and the rule of each label. A list's item is named "#". */
  private final String[] wording;

  /** The text. */
  private final String text;

  /** For each instruction, the last expansion that reached it. */
  private final int[] reachedBy;

  /** Counts the expansions. */
  private int expansion;

  /** The thread that got furthest. */
  private NfaThread furthest;

  /** The index that it reached. */
  private int reached;

  /** The text of the field at fault. */
  private String found = "";

  /** The label of that field, or -1. */
  private int blamed = -1;

  /**
   * Prepares to look at a text.
   *
   * @param nfa the template
   * @param labels a line for the template, one for a mismatch that the NFA misses, and two a label
   * @param text the text
   */
  public Diagnosis(NfaTables nfa, String labels, CharSequence text) {
    this.nfa = nfa;
    this.wording = labels.split("\n", -1);
    this.text = text.toString();
    this.reachedBy = new int[nfa.program.length];
    this.furthest = new NfaThread(nfa.program.length - 1, 0, 0, new int[0], false);
  }

  /**
   * Words why the text does not match.
   *
   * @return the message, without its full stop
   */
  public String explain() {
    String head = Quotes.quote(text) + " does not match " + wording[0] + ": ";
    for (NfaThread thread : run(text.length())) {
      if (accepts(thread) && endsMatch(successors(thread, text.length()))) {
        return head + wording[1];
      }
    }
    boolean overruns =
        reached < text.length()
            && nfa.program[furthest.pc][NfaTables.LENGTH] == 0
            && isField(furthest)
            && canHold(furthest, text.codePointAt(reached));
    if (!accepts(furthest) || overruns) {
      return head + blame(furthest);
    }
    List<NfaThread> next = successors(furthest, reached);
    List<String> wanted = new ArrayList<>();
    for (NfaThread thread : next) {
      if (wanted.isEmpty() && isField(thread)) {
        return head + blame(thread);
      }
      boolean isPadding = nfa.program[thread.pc][NfaTables.OP] == NfaTables.PADDING;
      if (!isPadding && wanted.size() < 3 && !wanted.contains(ruleOf(thread))) {
        wanted.add(ruleOf(thread));
      }
    }
    // What follows a full list is no fault of its last item.
    if (wanted.size() == 1
        && endsMatch(next)
        && isField(furthest)
        && !pathOf(furthest).contains("[")) {
      return head + blame(furthest);
    }
    StringBuilder out = new StringBuilder(head).append("expected ");
    for (int i = 0; i < wanted.size(); i++) {
      out.append(i == 0 ? "" : " or ").append(wanted.get(i));
    }
    return out.append(position(reached)).toString();
  }

  /**
   * Tells which field the explanation quoted.
   *
   * @return its label, or -1
   */
  public int blamedLabel() {
    return blamed;
  }

  /**
   * Tells what the explanation quoted.
   *
   * @return the text of that field
   */
  public String blamedText() {
    return found;
  }

  /**
   * Words why a text that matches has no value.
   *
   * @param failure what went wrong
   * @return the exception to throw
   */
  public IllegalArgumentException refuse(ConversionFailure failure) {
    String path = failure.field;
    for (NfaThread thread : run(failure.start)) {
      if (accepts(thread)) {
        for (NfaThread next : successors(thread, failure.start)) {
          String name = "." + pathOf(next);
          int items = name.endsWith("]") ? name.lastIndexOf('[') : name.length();
          if (isField(next) && name.substring(0, items).endsWith("." + failure.field)) {
            path = name.substring(1);
          }
        }
      }
    }
    return new IllegalArgumentException(
        Quotes.quote(text) + " cannot be parsed: " + path + " " + failure.getMessage() + ".",
        failure.getCause());
  }

  /**
   * Reads the text, and notes the thread that gets furthest.
   *
   * @param end where to stop
   * @return the threads that get there
   */
  private List<NfaThread> run(int end) {
    int[] seenAt = new int[nfa.bases[nfa.program.length]];
    List<NfaThread> threads = Collections.singletonList(furthest);
    for (int at = 0; at < end && !threads.isEmpty(); ) {
      int c = text.codePointAt(at);
      List<NfaThread> moved = new ArrayList<>();
      expansion++;
      for (NfaThread thread : threads) {
        int before = moved.size();
        if (accepts(thread)) {
          for (NfaThread next : expand(thread, at)) {
            step(next, c, false, moved);
          }
        }
        step(thread, c, thread.overtaken || moved.size() > before, moved);
      }
      at += Character.charCount(c);
      threads = new ArrayList<>();
      for (NfaThread thread : moved) {
        int state = nfa.bases[thread.pc] + thread.state;
        if (seenAt[state] < at) {
          seenAt[state] = at;
          threads.add(thread);
          if (!thread.overtaken && (at > reached || rank(thread) > rank(furthest))) {
            furthest = thread;
            reached = at;
          }
        }
      }
    }
    return threads;
  }

  /**
   * Takes a thread over a character, if its token allows that.
   *
   * @param thread the thread
   * @param c the code point
   * @param overtaken whether the next token has matched
   * @param moved where to add the result
   */
  private void step(NfaThread thread, int c, boolean overtaken, List<NfaThread> moved) {
    int state = thread.pc == 0 ? -1 : thread.state + dfaOf(thread)[thread.state][nfa.classOf(c)];
    if (state >= 0) {
      moved.add(new NfaThread(thread.pc, state, thread.start, thread.path, overtaken));
    }
  }

  /**
   * Lists all that can follow a token.
   *
   * @param thread a thread in that token
   * @param at where it ends
   * @return a thread for each token, and one for the end of the match
   */
  private List<NfaThread> successors(NfaThread thread, int at) {
    expansion++;
    return expand(thread, at);
  }

  /**
   * Does the same, without what the current expansion has reached before.
   *
   * @param thread a thread in a token
   * @param at where that ends
   * @return the new threads
   */
  private List<NfaThread> expand(NfaThread thread, int at) {
    List<NfaThread> next = new ArrayList<>();
    ArrayDeque<NfaThread> open = new ArrayDeque<>();
    open.push(thread);
    while (!open.isEmpty()) {
      NfaThread from = open.pop();
      int[] instruction = nfa.program[from.pc];
      int[] path = from.path;
      if (instruction[NfaTables.OP] == NfaTables.CLOSE || isField(from)) {
        path = Arrays.copyOf(path, path.length - 2);
      }
      for (int i = NfaTables.NEXT; i < instruction.length; i++) {
        int pc = instruction[i];
        if (reachedBy[pc] != expansion) {
          reachedBy[pc] = expansion;
          NfaThread to = new NfaThread(pc, 0, at, enter(path, pc), false);
          boolean reads = pc == 0 || nfa.program[pc][NfaTables.OP] < NfaTables.FORK;
          if (reads) {
            next.add(to);
          }
          if (pc > 0 && (!reads || accepts(to))) {
            open.addLast(to);
          }
        }
      }
    }
    return next;
  }

  /**
   * Extends a path by the value that an instruction starts, if any.
   *
   * @param path the label of each open value, and how many parts it has had
   * @param pc the instruction
   * @return the path inside it
   */
  private int[] enter(int[] path, int pc) {
    if (nfa.program[pc][NfaTables.TAG] == 0) {
      return path;
    }
    int[] inner = Arrays.copyOf(path, path.length + 2);
    inner[path.length] = nfa.program[pc][NfaTables.LABEL];
    if (path.length > 0) {
      inner[path.length - 1]++;
    }
    return inner;
  }

  /**
   * Words what a token lacks. A field is quoted up to what could follow it.
   *
   * @param thread a thread in that token
   * @return the reason
   */
  private String blame(NfaThread thread) {
    if (!isField(thread)) {
      return "expected " + ruleOf(thread) + position(thread.start);
    }
    boolean[] stops = new boolean[nfa.classCount];
    for (NfaThread next : successors(thread, reached)) {
      for (int i = 0; next.pc > 0 && i < stops.length; i++) {
        stops[i] |= dfaOf(next)[0][i] >= 0;
      }
    }
    int length = nfa.program[thread.pc][NfaTables.LENGTH] - 1;
    boolean[] held = heldClasses(thread);
    int end = reached;
    while (end < text.length() && (end == reached || end != thread.start + length)) {
      int c = text.codePointAt(end);
      if (stops[nfa.classOf(c)] && !held[nfa.classOf(c)]) {
        break;
      }
      end += Character.charCount(c);
    }
    if (end == thread.start) {
      return pathOf(thread) + " is missing" + position(end) + ", and must be " + ruleOf(thread);
    }
    blamed = nfa.program[thread.pc][NfaTables.LABEL];
    found = text.substring(thread.start, end);
    String rule = wording[3 + 2 * blamed];
    return pathOf(thread) + " must be " + rule + ", but is " + Quotes.quote(found);
  }

  /**
   * Names the field that a thread is in.
   *
   * @param thread the thread
   * @return a path such as {@code points[2].x}
   */
  private String pathOf(NfaThread thread) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < thread.path.length; i += 2) {
      String name = wording[2 + 2 * thread.path[i]];
      if (name.equals("#")) {
        out.append('[').append(thread.path[i - 1] - 1).append(']');
      } else if (!name.isEmpty()) {
        out.append(out.length() == 0 ? "" : ".").append(name);
      }
    }
    return out.toString();
  }

  /**
   * Tests whether a token can hold a character anywhere.
   *
   * @param thread a thread in that token
   * @param c the code point
   * @return whether it can
   */
  private boolean canHold(NfaThread thread, int c) {
    return heldClasses(thread)[nfa.classOf(c)];
  }

  /**
   * Finds the alphabet of a token.
   *
   * @param thread a thread in that token
   * @return for each class, whether some state reads it
   */
  private boolean[] heldClasses(NfaThread thread) {
    boolean[] held = new boolean[nfa.classCount];
    int[][] dfa = dfaOf(thread);
    for (int state = 0; state < dfa.length; state++) {
      for (int i = 0; i < held.length; i++) {
        held[i] |= state + dfa[state][i] >= 0;
      }
    }
    return held;
  }

  /**
   * Tests for the end of a match.
   *
   * @param threads what can follow a token
   * @return whether the end is among them
   */
  private static boolean endsMatch(List<NfaThread> threads) {
    for (NfaThread thread : threads) {
      if (thread.pc == 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Decides between threads that got equally far.
   *
   * @param thread one of them
   * @return more for one whose fault tells more
   */
  private int rank(NfaThread thread) {
    return isField(thread) ? 2 : accepts(thread) ? 1 : 0;
  }

  /**
   * Tests whether a thread is in a token that is a field.
   *
   * @param thread the thread
   * @return whether it is
   */
  private boolean isField(NfaThread thread) {
    int[] instruction = nfa.program[thread.pc];
    return instruction[NfaTables.OP] < NfaTables.FORK && instruction[NfaTables.TAG] > 0;
  }

  /**
   * Tests whether a token can end.
   *
   * @param thread a thread in that token
   * @return whether its DFA accepts
   */
  private boolean accepts(NfaThread thread) {
    return dfaOf(thread)[thread.state][nfa.classCount] > 0;
  }

  /**
   * Finds the DFA of a token.
   *
   * @param thread a thread in that token
   * @return its rows
   */
  private int[][] dfaOf(NfaThread thread) {
    return nfa.dfas[nfa.program[thread.pc][NfaTables.DFA]];
  }

  /**
   * Words what a token must be.
   *
   * @param thread a thread in that token
   * @return the words
   */
  private String ruleOf(NfaThread thread) {
    return wording[3 + 2 * nfa.program[thread.pc][NfaTables.LABEL]];
  }

  /**
   * Words a place in the text.
   *
   * @param index the place
   * @return the words, which count code points from 1
   */
  private String position(int index) {
    return " at character " + (text.codePointCount(0, index) + 1);
  }

  /** One reading of the text so far. */
  private static final class NfaThread {
    /** Its instruction. */
    final int pc;

    /** The state in that token's DFA. */
    final int state;

    /** Where the token starts. */
    final int start;

    /** The label of each open value, and how many parts it has had. */
    final int[] path;

    /** Whether it stayed in its token where the next one matched too. */
    final boolean overtaken;

    /**
     * Creates a thread.
     *
     * @param pc its instruction
     * @param state the state in that token's DFA
     * @param start where the token starts
     * @param path the open values
     * @param overtaken whether the next token has matched
     */
    NfaThread(int pc, int state, int start, int[] path, boolean overtaken) {
      this.pc = pc;
      this.state = state;
      this.start = start;
      this.path = path;
      this.overtaken = overtaken;
    }
  }
}
