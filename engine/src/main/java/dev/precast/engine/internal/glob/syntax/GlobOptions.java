package dev.precast.engine.internal.glob.syntax;

import java.util.EnumSet;
import java.util.Set;

/** How a glob is read. The flags are those of the public options, and a few more. */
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
    /** Wildcards also match the names {@code .} and {@code ..}. */
    DOT_NAMES,
    /** In a bracket, {@code \d}, {@code \w} and {@code \s} are the classes of a regex. */
    REGEX_CLASSES,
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

  public GlobOptions without(Flag flag) {
    Set<Flag> fewer = EnumSet.noneOf(Flag.class);
    fewer.addAll(flags);
    fewer.remove(flag);
    return new GlobOptions(fewer);
  }

  /** Returns the options of a pattern that excludes, whose wildcards skip no name. */
  public GlobOptions excluding() {
    return with(Flag.DOT).with(Flag.DOT_NAMES);
  }
}
