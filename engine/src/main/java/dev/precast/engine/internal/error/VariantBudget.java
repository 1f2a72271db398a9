package dev.precast.engine.internal.error;

/** Counts the characters that it takes to spell out the braces in a list of globs. */
public final class VariantBudget {
  /** Each glob may have a few variants for free, so that a long list of plain ones fits. */
  private static final int FREE_COPIES = 32;

  private long spent;

  /** Pays for variants of the braces at {@code source}. */
  public void spend(long characters, Source source) {
    spent += characters;
    if (spent > Limits.VARIANT_CHARACTERS) {
      String size = Wording.atLeast(spent);
      // A caller that goes on to report other globs must not find them refused too.
      spent = 0;
      throw PatternError.TOO_MANY_VARIANTS.at(source, size, Limits.VARIANT_CHARACTERS);
    }
  }

  /** Gives back what is free for a glob that has been parsed. */
  public void refund(String pattern) {
    spent = Math.max(0, spent - (long) FREE_COPIES * pattern.length());
  }
}
