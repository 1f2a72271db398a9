package dev.precast.engine.internal.glob;

import java.util.EnumSet;
import java.util.Set;

/** How a glob is read. The flags are those of the public options, and {@code strict}. */
public record GlobOptions(Set<Flag> flags) {
  public enum Flag {
    DOT,
    IGNORE_CASE,
    MATCH_BASE,
    NO_BRACES,
    NO_EXTGLOB,
    NO_GLOBSTAR,
    STAR_MATCHES_SLASH,
    MERGE_SLASHES,
    WINDOWS_SEPARATORS,
    /** Refuses likely slips. */
    STRICT
  }

  /** Returns the flags that have the names of the given public options. */
  public static GlobOptions named(Enum<?>... options) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Enum<?> option : options) {
      flags.add(Flag.valueOf(option.name()));
    }
    return new GlobOptions(flags);
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  public GlobOptions with(Flag flag) {
    Set<Flag> more = EnumSet.of(flag);
    more.addAll(flags);
    return new GlobOptions(more);
  }
}
