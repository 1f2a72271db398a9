package dev.precast.engine.internal.walk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.runtime.text.PathText;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Tells how a directory spells a name that was looked up in it.
 *
 * <p>Some file systems find {@code README.md} when asked for {@code readme.md}, for another Unicode
 * form or with a final dot. Not all of them correct the name in {@link Path#toRealPath}: exFAT on
 * Linux does not. So other spellings are tried, and the directory is read only if they leave doubt.
 */
public final class StoredNames {
  private StoredNames() {}

  /** Returns the entry that an existing path finds, spelled as its directory lists it. */
  public static Path of(Path path) throws IOException {
    String asked = nameOf(path);
    String real = realName(path);
    if (real.equals(asked) && !answersToOtherSpellings(path, asked)) {
      return path;
    }
    try {
      List<Path> alike = entriesLike(path, real);
      return alike.isEmpty() || alike.stream().anyMatch(each -> nameOf(each).equals(asked))
          ? path
          : alike.get(0);
    } catch (AccessDeniedException mayOnlyBeSearched) {
      Path corrected = FileNames.child(directoryOf(path), real);
      return corrected == null ? path : corrected;
    }
  }

  /** Returns whether an existing path has the name that its directory lists. */
  public static boolean isStored(Path path) throws IOException {
    return nameOf(of(path)).equals(nameOf(path));
  }

  /**
   * Returns whether a look-up failed only because there is no such name. Java has no exception of
   * its own for a name that is too long, or that the file system forbids.
   */
  public static boolean isAbsent(Path path, IOException failure) {
    try {
      return !(failure instanceof AccessDeniedException)
          && entriesLike(path, nameOf(path)).isEmpty();
    } catch (IOException e) {
      failure.addSuppressed(e);
      return false;
    }
  }

  private static boolean answersToOtherSpellings(Path path, String name) throws IOException {
    boolean isBrokenLink = !Files.exists(path);
    for (String spelling : otherSpellings(name)) {
      Path other = FileNames.child(directoryOf(path), spelling);
      // A test that follows links spares an exception where there is no such name.
      if (other != null
          && (isBrokenLink ? Files.exists(other, NOFOLLOW_LINKS) : Files.exists(other))
          && !realName(other).equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a spelling for each kind of difference that a file system may overlook. */
  private static Set<String> otherSpellings(String name) {
    Set<String> spellings = new HashSet<>();
    spellings.add(inOtherCase(name));
    spellings.add(Normalizer.normalize(name, Normalizer.Form.NFC));
    spellings.add(Normalizer.normalize(name, Normalizer.Form.NFD));
    spellings.add(withoutFinalDots(name));
    spellings.remove(name);
    return spellings;
  }

  /** Changes one letter. An ASCII one is best, since some file systems fold no others. */
  private static String inOtherCase(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < 0x80 && Character.isLetter(c)) {
        return name.substring(0, i) + (char) otherCase(c) + name.substring(i + 1);
      }
    }
    StringBuilder other = new StringBuilder();
    name.codePoints().map(StoredNames::otherCase).forEach(other::appendCodePoint);
    return other.toString();
  }

  private static int otherCase(int c) {
    return Character.isLowerCase(c) ? Character.toUpperCase(c) : Character.toLowerCase(c);
  }

  /** Reads the directory of {@code path} for the entries that may go by {@code name}. */
  private static List<Path> entriesLike(Path path, String name) throws IOException {
    String wanted = folded(name);
    List<Path> alike = new ArrayList<>();
    try (DirectoryStream<Path> entries = FileNames.open(directoryOf(path))) {
      for (Path entry : entries) {
        if (folded(nameOf(entry)).equals(wanted)) {
          alike.add(entry);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw requireNonNull(e.getCause());
    }
    return alike;
  }

  private static String folded(String name) {
    String decomposed = Normalizer.normalize(withoutFinalDots(name), Normalizer.Form.NFD);
    return decomposed.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  private static String withoutFinalDots(String name) {
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) == '.') {
      end--;
    }
    return name.substring(0, end);
  }

  private static String realName(Path path) throws IOException {
    return nameOf(path.toRealPath(NOFOLLOW_LINKS));
  }

  static String nameOf(Path path) {
    return PathText.textOf(requireNonNull(path.getFileName()));
  }

  private static Path directoryOf(Path path) {
    Path parent = path.getParent();
    return parent == null ? path.getFileSystem().getPath("") : parent;
  }
}
