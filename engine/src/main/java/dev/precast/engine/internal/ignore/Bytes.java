package dev.precast.engine.internal.ignore;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.HexFormat;

/** Spells text and file names as git sees them, with one char for each byte. */
final class Bytes {
  private static final char UNDECODABLE = 0xFFFD;
  private static final boolean NAMES_ARE_UTF_8 =
      System.getProperty("sun.jnu.encoding", "UTF-8").equals("UTF-8");

  private Bytes() {}

  static String of(String text) {
    return isAscii(text) ? text : new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** Returns the bytes of the last name of {@code path}, which Java decoded as {@code name}. */
  static String ofName(String name, Path path) {
    if (isAscii(name)) {
      return name;
    }
    boolean faithful = NAMES_ARE_UTF_8 && name.indexOf(UNDECODABLE) < 0;
    return faithful || !path.getFileSystem().equals(FileSystems.getDefault())
        ? of(name)
        : fromUri(path);
  }

  /** A path keeps the bytes that it was listed with, and only its URI shows them. */
  private static String fromUri(Path path) {
    String uri = of(path.toUri().getRawPath());
    int end = uri.length() - (uri.endsWith("/") ? 1 : 0);
    StringBuilder bytes = new StringBuilder();
    for (int i = uri.lastIndexOf('/', end - 1) + 1; i < end; ) {
      boolean escaped = uri.charAt(i) == '%';
      bytes.append(escaped ? (char) HexFormat.fromHexDigits(uri, i + 1, i + 3) : uri.charAt(i));
      i += escaped ? 3 : 1;
    }
    return bytes.toString();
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
