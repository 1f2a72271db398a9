package dev.precast.engine.internal.error;

/** The sizes past which a pattern is refused, so that no input can exhaust memory or the stack. */
public final class Limits {
  public static final int VALUES = 1_000_000;
  public static final int CHARACTERS = 64_000_000;
  public static final int PATTERN_LENGTH = 65_536;
  public static final int REGEX_LENGTH = 4_000_000;
  public static final int NESTING = 256;

  /** The places of a decimal. RE2 refuses a larger count in a quantifier. */
  public static final int SCALE = 1000;

  /** The characters that it takes to spell out the braces of a list of globs. */
  public static final int VARIANT_CHARACTERS = 1_000_000;

  /** The automaton states of a list or a switch, beyond those for what is written in it. */
  public static final int STATES = 2_000_000;

  /** The share of sequences with a step. The source for this many still compiles in 256 MB. */
  public static final int STEPPED_STATES = 500_000;

  /** The DFA states of one complement: enough for that of the longest literal list. */
  public static final int COMPLEMENT_STATES = 70_000;

  /** The cells in the table of one DFA. */
  public static final int DFA_CELLS = 6_000_000;

  /** The NFA transitions followed to find one DFA, which bounds the time. */
  public static final int DFA_MOVES = 100_000_000;

  /** The members of all the NFA state sets behind one DFA, which bounds the memory. */
  public static final int DFA_SET_MEMBERS = 4_000_000;

  /** The bytes of states that a lazy DFA keeps. Past that it forgets them, and refuses nothing. */
  public static final int CACHE_BYTES = 8_000_000;

  /** The characters of the negations that remain below the bases of a list. */
  public static final int BASES_CHARACTERS = CHARACTERS / 4;

  /** The directories that the part of a walk's pattern up to its last {@code ..} may name. */
  public static final int BASE_NAMES = 64;

  /** The automaton takes some dozens of bytes for each byte of the rules. */
  public static final int IGNORE_FILE_BYTES = 4 << 20;

  /** The largest {@code length} of a template's field. RE2 counts no further. */
  public static final int FIELD_LENGTH = 1_000;

  /** The tokens of a template, with each nested type and each counted item written out. */
  public static final int TEMPLATE_TOKENS = 100_000;

  /** The levels of types within types. */
  public static final int TYPE_NESTING = 64;

  /** The DFA states of a template that has no parse steps. */
  public static final int TEMPLATE_STATES = 200_000;

  /** The pairs of those states that the search for an ambiguity may reach. */
  public static final int TEMPLATE_PAIRS = 2_000_000;

  /** The pairs of transitions that it may try. */
  public static final int TEMPLATE_MOVES = 50_000_000;

  private Limits() {}
}
