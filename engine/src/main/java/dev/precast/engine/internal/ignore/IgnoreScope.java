package dev.precast.engine.internal.ignore;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.precast.engine.internal.automaton.Cursor;
import dev.precast.engine.internal.walk.ErrorHandler;
import dev.precast.engine.internal.walk.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ignore rules that are in force in one directory. Immutable and thread-safe.
 *
 * <p>Say the top ignores {@code *.log}, and {@code lib} has the rule {@code !keep.log}. The scope
 * of {@code lib} holds its own automaton at the start, then that of the top after {@code lib/}. The
 * first keeps {@code keep.log}. It has no say on {@code a.log}, so the second ignores that.
 *
 * @param files each file's automaton after the path from that file to here; the nearest first
 * @param fileName the file that adds rules in each directory, if any
 * @param isGit whether repositories count
 */
public record IgnoreScope(List<Cursor> files, @Nullable String fileName, boolean isGit) {

  private static final IgnoreScope EVERYTHING = parse("*");

  /** Returns these rules and no others. */
  public static IgnoreScope parse(String rules) {
    return new IgnoreScope(List.of(IgnoreFile.parse(rules)), null, /* isGit= */ false);
  }

  /** Returns the rules of this file and no others. */
  public static IgnoreScope read(Path file) throws IOException {
    return new IgnoreScope(List.of(IgnoreFile.read(file)), null, /* isGit= */ false);
  }

  /** Returns the rules of the files called {@code fileName} in and below {@code directory}. */
  public static IgnoreScope named(String fileName, Path directory, ErrorHandler errors)
      throws IOException {
    return new IgnoreScope(List.of(), fileName, /* isGit= */ false).withOwnFile(directory, errors);
  }

  /** Returns the rules that git applies in and below {@code directory}. */
  public static IgnoreScope git(Path directory, ErrorHandler errors) throws IOException {
    Path real = directory.toRealPath();
    Path above = Repository.topOf(real);
    IgnoreScope scope = atTop(above, errors);
    while (above.getNameCount() < real.getNameCount()) {
      Path name = real.getName(above.getNameCount());
      above = above.resolve(name);
      if (scope.ignores(name.toString(), above, true)) {
        return EVERYTHING;
      }
      scope = scope.enter(name.toString(), above, errors);
    }
    return scope;
  }

  /**
   * Returns whether an entry of this directory is ignored.
   *
   * @param path where it is, if it was found on a file system
   */
  public boolean ignores(String name, @Nullable Path path, boolean isDirectory) {
    if (isGit && name.equals(Repository.GIT)) {
      return true;
    }
    String bytes = Bytes.ofName(name, path);
    for (Cursor file : files) {
      int outcome = outcome(file.after(bytes), isDirectory);
      if (outcome != IgnoreFile.UNDECIDED) {
        return outcome == IgnoreFile.IGNORED;
      }
    }
    return false;
  }

  /**
   * Returns whether a path, or a directory on the way to it, is ignored. It reads the path once,
   * and is only for the rules of {@link #parse} and {@link #read}, to which no directory adds.
   *
   * @param path relative, and with no empty name, {@code .} or {@code ..}
   */
  public boolean ignoresPath(String path, boolean isDirectory) {
    String bytes = Bytes.of(path);
    Cursor cursor = files.get(0);
    int start = 0;
    for (int slash = bytes.indexOf('/'); slash >= 0; slash = bytes.indexOf('/', slash + 1)) {
      cursor = cursor.after(bytes, start, slash);
      if (outcome(cursor, /* isDirectory= */ true) == IgnoreFile.IGNORED) {
        return true;
      }
      start = slash;
    }
    return outcome(cursor.after(bytes, start, bytes.length()), isDirectory) == IgnoreFile.IGNORED;
  }

  /**
   * Returns the rules in a subdirectory that is not ignored.
   *
   * @param path where to look for its own rules, if anywhere
   */
  public IgnoreScope enter(String name, @Nullable Path path, ErrorHandler errors)
      throws IOException {
    IgnoreScope inherited = inheritedBy(name, path);
    return path == null ? inherited : inherited.withOwnRules(path, errors);
  }

  /** Returns the rules that a subdirectory has before {@link #withOwnRules}. */
  public IgnoreScope inheritedBy(String name, @Nullable Path path) {
    String bytes = Bytes.ofName(name, path) + "/";
    List<Cursor> alive = new ArrayList<>(files.size());
    for (Cursor file : files) {
      Cursor inside = file.after(bytes);
      if (!inside.isDead()) {
        alive.add(inside);
      }
    }
    return new IgnoreScope(alive, fileName, isGit);
  }

  /**
   * Adds the ignore file of {@code directory}, and starts anew if it is the top of a repository.
   */
  public IgnoreScope withOwnRules(Path directory, ErrorHandler errors) throws IOException {
    return isGit && startsRepository(directory, errors)
        ? atTop(directory, errors)
        : withOwnFile(directory, errors);
  }

  /** Returns whether {@link #withOwnRules} looks for names, all of which start with a dot. */
  public boolean looksForHiddenNames() {
    return fileName != null && fileName.startsWith(".");
  }

  private static int outcome(Cursor entry, boolean isDirectory) {
    return (isDirectory ? entry.after(RuleParser.DIRECTORY_MARK) : entry).outcome();
  }

  private static boolean startsRepository(Path directory, ErrorHandler errors) throws IOException {
    try {
      return Repository.isTop(directory);
    } catch (IOException e) {
      errors.report(directory.resolve(Repository.GIT), e);
      return false;
    }
  }

  private static IgnoreScope atTop(Path top, ErrorHandler errors) throws IOException {
    IgnoreScope scope = new IgnoreScope(List.of(), ".gitignore", /* isGit= */ true);
    Path exclude = Repository.excludeFile(top);
    return (Files.isRegularFile(exclude) ? scope.with(exclude, errors) : scope)
        .withOwnFile(top, errors);
  }

  private IgnoreScope withOwnFile(Path directory, ErrorHandler errors) throws IOException {
    Path file = fileName == null ? null : FileNames.child(directory, fileName);
    // The first test spares an exception where there is no file. Git follows no link here.
    return file != null
            && Files.isRegularFile(file)
            && (!isGit || Files.isRegularFile(file, NOFOLLOW_LINKS))
        ? with(file, errors)
        : this;
  }

  private IgnoreScope with(Path file, ErrorHandler errors) throws IOException {
    List<Cursor> more = new ArrayList<>(files);
    try {
      more.add(0, IgnoreFile.read(file));
    } catch (IOException e) {
      errors.report(file, e);
    }
    return new IgnoreScope(more, fileName, isGit);
  }
}
