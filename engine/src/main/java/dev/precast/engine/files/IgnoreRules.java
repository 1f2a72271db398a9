package dev.precast.engine.files;

import dev.precast.engine.internal.ignore.IgnoreScope;
import dev.precast.engine.internal.runtime.text.PathText;
import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.internal.traversal.Listing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Tests paths against git's ignore rules, without walking. Immutable and thread-safe, and linear in
 * the length of the path.
 *
 * <pre>{@code
 * IgnoreRules rules = IgnoreRules.parse("*.log\n!keep.log\nbuild/");
 * rules.ignores("logs/app.log");   // true
 * rules.ignores("build/keep.log"); // true: nothing returns from an ignored directory
 * rules.ignores("build");          // false: a file
 * rules.ignores("build/");         // true: a directory
 * }</pre>
 */
public final class IgnoreRules {
  private final IgnoreScope scope;

  /** Where subdirectories add rules of their own, if they do. */
  private final @Nullable Path directory;

  private final Map<String, IgnoreRules> subdirectories = new ConcurrentHashMap<>();

  private IgnoreRules(IgnoreScope scope, @Nullable Path directory) {
    this.scope = scope;
    this.directory = directory;
  }

  /**
   * Returns the rules in a text, one a line. As in git, a malformed rule matches nothing.
   *
   * @throws IllegalArgumentException if the text has a NUL character
   */
  public static IgnoreRules parse(String rules) {
    return new IgnoreRules(IgnoreScope.parse(rules), null);
  }

  /**
   * Returns the rules in one file, such as {@code .npmignore}. It is read as git reads it, except
   * that UTF-16 with a byte-order mark is decoded.
   *
   * @throws IOException if it cannot be read, has a NUL byte or is larger than 4 MiB
   */
  public static IgnoreRules read(Path file) throws IOException {
    return new IgnoreRules(IgnoreScope.read(file), null);
  }

  /**
   * Returns the rules that {@link FileWalk#gitignore} applies, for paths relative to {@code
   * directory}. A nested {@code .gitignore} is read once, when a path first needs it.
   *
   * @throws IOException if there is no such directory, or an ignore file cannot be read
   */
  public static IgnoreRules git(Path directory) throws IOException {
    Walk.checkRoot(directory);
    return new IgnoreRules(IgnoreScope.git(directory, IgnoreRules::rethrow), directory);
  }

  /**
   * Returns whether a path, or a directory above it, is ignored. The path need not exist.
   *
   * @param path relative and {@code /}-separated, with a final slash if it is a directory
   * @throws IllegalArgumentException if the path is absolute or has a {@code ..}
   * @throws UncheckedIOException if a nested {@code .gitignore} cannot be read
   */
  public boolean ignores(String path) {
    return ignores(path, path.endsWith("/") || path.endsWith("/."));
  }

  /** Like {@link #ignores(String)}, for a relative path of any file system. */
  public boolean ignores(Path path, boolean isDirectory) {
    if (path.getRoot() != null) {
      throw notBelow(path.toString());
    }
    return ignores(PathText.textOf(path), isDirectory);
  }

  /** Returns the rules for a walk, which has its own way to find those of a repository. */
  IgnoreScope fixedScope() {
    if (directory != null) {
      throw new IllegalArgumentException(
          "These rules come from IgnoreRules.git. To apply them in a walk, call gitignore().");
    }
    return scope;
  }

  private boolean ignores(String path, boolean isDirectory) {
    String names = path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    String plain = isPlain(names) ? names : normalize(path);
    if (plain.isEmpty()) {
      return false;
    }
    return directory == null
        ? scope.ignoresPath(plain, isDirectory)
        : ignoresInRepository(plain, isDirectory);
  }

  private boolean ignoresInRepository(String path, boolean isDirectory) {
    IgnoreRules rules = this;
    int start = 0;
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', start)) {
      String name = path.substring(start, slash);
      // A directory that was entered before is not ignored.
      IgnoreRules known = rules.subdirectories.get(name);
      if (known == null && rules.scope.ignores(name, null, /* isDirectory= */ true)) {
        return true;
      }
      rules = known != null ? known : rules.enter(name);
      start = slash + 1;
    }
    return rules.scope.ignores(path.substring(start), null, isDirectory);
  }

  /** Returns whether no name is empty, {@code .} or {@code ..}. */
  private static boolean isPlain(String path) {
    for (int start = 0; start <= path.length(); ) {
      int slash = path.indexOf('/', start);
      int end = slash < 0 ? path.length() : slash;
      if (end - start <= 2 && path.regionMatches(start, "..", 0, end - start)) {
        return false;
      }
      start = end + 1;
    }
    return true;
  }

  private static String normalize(String path) {
    if (path.startsWith("/")) {
      throw notBelow(path);
    }
    StringJoiner names = new StringJoiner("/");
    for (String name : path.split("/", -1)) {
      if (name.equals("..")) {
        throw notBelow(path);
      }
      if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return names.toString();
  }

  private IgnoreRules enter(String name) {
    try {
      // Only real directories are remembered, so made-up paths cannot fill the memory.
      Path inside = directory == null ? null : Listing.subdirectory(directory, name);
      IgnoreRules rules = new IgnoreRules(scope.enter(name, inside, IgnoreRules::rethrow), inside);
      if (inside != null) {
        subdirectories.put(name, rules);
      }
      return rules;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void rethrow(Path unused, IOException error) throws IOException {
    throw error;
  }

  private static IllegalArgumentException notBelow(String path) {
    return new IllegalArgumentException(
        "The path %s is absolute or has a '..'. Give it relative to the directory of the rules."
            .formatted(Quotes.quote(path)));
  }
}
