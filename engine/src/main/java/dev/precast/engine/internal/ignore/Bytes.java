package dev.precast.engine.internal.ignore;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.engine.internal.walk.FileNames;
import java.nio.file.Path;

/** Spells text and file names as git sees them, with one char for each byte. */
final class Bytes {
  private Bytes() {}

  static String of(String text) {
    return isAscii(text) ? text : new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** Returns the bytes of the last name of {@code path}, which Java decoded as {@code name}. */
  static String ofName(String name, Path path) {
    return isAscii(name) ? name : new String(FileNames.bytes(name, path), ISO_8859_1);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
