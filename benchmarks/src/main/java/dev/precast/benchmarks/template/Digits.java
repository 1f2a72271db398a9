package dev.precast.benchmarks.template;

/** Checks the fields that Mug cuts out, which spares it the exceptions of {@code parseInt}. */
final class Digits {
  private Digits() {}

  /** Whether the text is one to nine digits, possibly after a minus. */
  static boolean isInt(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() > start && text.length() - start <= 9;
  }
}
