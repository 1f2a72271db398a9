package dev.precast.engine.internal.regex;

/** Which engines must read a regex. */
enum Dialect {
  /** For globs and wildcards, whose lookaheads not every engine has anyway. */
  JAVA("\\^-[]"),
  /** Java, RE2, PCRE2 and JavaScript, whose flag v reserves more characters in a class. */
  PORTABLE("\\^-[]/(){}|");

  final String specialInClass;

  Dialect(String specialInClass) {
    this.specialInClass = specialInClass;
  }
}
