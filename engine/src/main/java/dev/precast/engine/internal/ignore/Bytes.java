package dev.precast.engine.internal.ignore;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.engine.internal.walk.FileNames;
import java.net.URLDecoder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Spells text and file names as git sees them, with one char for each byte. */
final class Bytes {
  private Bytes() {}

  static String of(String text) {
    return isAscii(text) ? text : new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** Returns the bytes of a name. If Java decoded it from {@code path}, a URI still has them. */
  static String ofName(String name, @Nullable Path path) {
    if (isAscii(name)) {
      return name;
    }
    if (path == null || FileNames.isUtf8(name, path)) {
      return of(name);
    }
    String[] escaped = path.toUri().getRawPath().split("/", 0);
    return URLDecoder.decode(of(escaped[escaped.length - 1]).replace("+", "%2B"), ISO_8859_1);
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
