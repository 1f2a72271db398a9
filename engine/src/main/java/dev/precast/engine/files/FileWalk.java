package dev.precast.engine.files;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.function.Function.identity;

import dev.precast.engine.glob.Glob;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.internal.traversal.Stop;
import dev.precast.engine.internal.walk.FileNames;
import dev.precast.engine.internal.walk.PredicateSelection;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds files by glob, and reads only the directories that can hold a result. Immutable and
 * thread-safe: each setting returns a new walk, and a walk can be run many times.
 *
 * <pre>
 * List&lt;String&gt; sources = FileWalk.in(Path.of("Work (old)"))
 *     .include("src/**&#47;*.{java,kt}")
 *     .ignore("**&#47;generated")
 *     .gitignore()
 *     .list(); // [src/App.kt, src/util/Text.java]
 * </pre>
 *
 * <p>Settings that take patterns, rules, filters or listeners add to those given before. Patterns
 * are compiled when the walk is run, which is when a bad one throws a {@link
 * dev.precast.engine.match.PatternException}.
 */
public final class FileWalk {
  /** What becomes of a link whose target does not exist. */
  public enum BrokenLinks {
    /** It is left out. This is the default. */
    SKIP,
    /** It is listed as a {@link FileEntry.Type#LINK}, as git lists it. */
    LIST,
    /** It fails the walk, or goes to the {@link FileWalk#onError} handler. */
    FAIL
  }

  private final Settings settings;

  private FileWalk(Settings settings) {
    this.settings = settings;
  }

  /** Returns a walk over every file below {@code root}, which is never read as a pattern. */
  public static FileWalk in(Path root) {
    return new FileWalk(new Settings(requireNonNull(root)));
  }

  /**
   * Lists only what these {@link Glob} patterns match. The last that matches decides, and one with
   * a leading {@code !} drops only the entries that it matches. A pattern may be absolute or start
   * with {@code ../}, and with a final slash it matches only directories.
   */
  public FileWalk include(String... patterns) {
    checkState(settings.custom == null);
    List<String> before = requireNonNullElse(settings.include, List.of());
    return with(copy -> copy.include = concat(before, List.of(patterns)));
  }

  /**
   * Lists only what a generated {@code @GlobMatch} class matches, as in {@code
   * include(Sources::matches, Sources::couldMatchBelow)}. Both get relative, {@code /}-separated
   * paths, from several threads. A directory that does not match is also tried with a final slash.
   *
   * @throws IllegalStateException if the walk has another {@code include}
   */
  public FileWalk include(Predicate<String> matches, Predicate<String> couldMatchBelow) {
    checkState(settings.custom == null && settings.include == null);
    var custom =
        new PredicateSelection(requireNonNull(matches), requireNonNull(couldMatchBelow), "");
    return with(copy -> copy.custom = custom);
  }

  /**
   * Drops what these patterns match, whatever is included. They match dotfiles, and a directory
   * goes with everything below it.
   */
  public FileWalk ignore(String... patterns) {
    return with(copy -> copy.ignore = concat(copy.ignore, List.of(patterns)));
  }

  /** Changes how the patterns of {@code include} and {@code ignore} are read. */
  public FileWalk options(Glob.Option... options) {
    Enum<?>[] all =
        Stream.concat(settings.options.flags().stream(), Stream.of(options))
            .toArray(Enum<?>[]::new);
    return with(copy -> copy.options = GlobOptions.named(all));
  }

  /** Lets an included pattern without wildcards, such as {@code src}, stand for all below it. */
  public FileWalk expandDirectories() {
    return with(copy -> copy.expandDirectories = true);
  }

  /**
   * Drops what git ignores, and {@code .git} itself. The rules come from each {@code .gitignore}
   * from the top of the repository down, and from {@code .git/info/exclude}. Without a repository
   * they start at the root.
   */
  public FileWalk gitignore() {
    return with(copy -> copy.gitignore = true);
  }

  /**
   * Drops what the files of this name, such as {@code .npmignore}, ignore in the root and below it.
   *
   * @throws IllegalArgumentException if it is not a single name
   */
  public FileWalk ignoreFiles(String name) {
    if (FileNames.child(settings.root, name) == null) {
      throw new IllegalArgumentException(
          "%s is not a file name. For one file, use ignoreRules(IgnoreRules.read(file))."
              .formatted(Quotes.quote(name)));
    }
    return with(copy -> copy.ignoreFiles = concat(copy.ignoreFiles, List.of(name)));
  }

  /**
   * Drops what these rules ignore, as if they stood in a file in the root.
   *
   * @throws IllegalArgumentException if they come from {@link IgnoreRules#git}
   */
  public FileWalk ignoreRules(IgnoreRules rules) {
    return with(copy -> copy.ignoreRules = concat(copy.ignoreRules, List.of(rules.fixedScope())));
  }

  /** Lists directories, instead of regular files and links. The root is never listed. */
  public FileWalk directories() {
    return with(copy -> copy.types = EnumSet.of(FileEntry.Type.DIRECTORY));
  }

  /** Lists entries of every type: files, links, directories, and also pipes and devices. */
  public FileWalk filesAndDirectories() {
    return with(copy -> copy.types = EnumSet.allOf(FileEntry.Type.class));
  }

  /**
   * Lists nothing deeper than {@code depth}, where 1 is the entries of the root.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public FileWalk maxDepth(int depth) {
    checkArgument(depth >= 0, "The depth must be 0 or more", depth);
    return with(copy -> copy.maxDepth = depth);
  }

  /** Spells results as absolute paths, still {@code /}-separated. */
  public FileWalk absolute() {
    return with(copy -> copy.absolute = true);
  }

  /** Spells directories with a final slash. */
  public FileWalk markDirectories() {
    return with(copy -> copy.markDirectories = true);
  }

  /** Treats a link as its target. A directory is not entered again from below itself. */
  public FileWalk followLinks() {
    return with(copy -> copy.followLinks = true);
  }

  /** Sets what becomes of a link whose target does not exist. */
  public FileWalk brokenLinks(BrokenLinks policy) {
    return with(copy -> copy.brokenLinks = requireNonNull(policy));
  }

  /**
   * Hands whatever cannot be read to {@code handler} and goes on, instead of failing. Calls never
   * overlap. A missing root still fails the walk.
   */
  public FileWalk onError(BiConsumer<? super Path, ? super IOException> handler) {
    return with(copy -> copy.errorHandler = requireNonNull(handler));
  }

  /** Adds a filter to the end of the chain. It must be thread-safe if {@link #threads} is set. */
  public FileWalk filter(WalkFilter filter) {
    requireNonNull(filter);
    return withFilter(stop -> filter);
  }

  /** Adds a filter that answers later. The thread that asked waits, until the walk is stopped. */
  public FileWalk filterAsync(
      Function<? super FileEntry, ? extends CompletionStage<WalkFilter.Decision>> filter) {
    requireNonNull(filter);
    return withFilter(stop -> entry -> stop.await(filter.apply(entry)));
  }

  /** Adds a listener. */
  public FileWalk listener(WalkListener listener) {
    return with(copy -> copy.listeners = concat(copy.listeners, List.of(listener)));
  }

  /**
   * Sets how many threads read directories for a list or a future. The default is one for each
   * processor, up to 8, or a single one if there is a filter. A stream has only its consumer's.
   *
   * @throws IllegalArgumentException if it is less than 1
   */
  public FileWalk threads(int count) {
    checkArgument(count >= 1, "The number of threads must be 1 or more", count);
    return with(copy -> copy.threads = count);
  }

  /**
   * Fails a walk that runs for longer with an {@link java.io.InterruptedIOException}, whose cause
   * is a {@link java.util.concurrent.TimeoutException}.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public FileWalk timeout(Duration timeout) {
    checkArgument(!timeout.isNegative(), "The timeout must not be negative", timeout);
    return with(copy -> copy.timeout = timeout);
  }

  /**
   * Returns the paths, sorted, in an immutable list. They are relative to the root and {@code
   * /}-separated.
   *
   * @throws java.nio.file.NoSuchFileException if the root is missing
   * @throws java.nio.file.NotDirectoryException if the root is a file
   * @throws java.io.InterruptedIOException if the thread is interrupted, or the time is up
   * @throws IOException if something cannot be read and there is no {@link #onError} handler
   */
  public List<String> list() throws IOException {
    return ParallelWalk.now(new Walk(settings), FileEntry::text, naturalOrder());
  }

  /** Like {@link #list}, with more to each result than its path. */
  public List<FileEntry> entries() throws IOException {
    return ParallelWalk.now(new Walk(settings), identity(), comparing(FileEntry::text));
  }

  /**
   * Like {@link #list}, on the threads of {@code executor}. Cancelling the future ends the walk.
   */
  public CompletableFuture<List<String>> listAsync(Executor executor) {
    return ParallelWalk.later(new Walk(settings), FileEntry::text, naturalOrder(), executor);
  }

  /** Like {@link #listAsync}, with more to each result than its path. */
  public CompletableFuture<List<FileEntry>> entriesAsync(Executor executor) {
    return ParallelWalk.later(new Walk(settings), identity(), comparing(FileEntry::text), executor);
  }

  /**
   * Returns the paths unsorted, each found when it is asked for, in memory that grows only with the
   * depth. Close the stream, as with {@link java.nio.file.Files#walk}. It throws what goes wrong
   * later as an {@link java.io.UncheckedIOException}.
   *
   * @throws IOException if the root is missing or is a file
   */
  public Stream<String> stream() throws IOException {
    return streamEntries().map(FileEntry::text);
  }

  /** Like {@link #stream}, with more to each result than its path. */
  public Stream<FileEntry> streamEntries() throws IOException {
    return LazyWalk.stream(new Walk(settings));
  }

  private FileWalk with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new FileWalk(copy);
  }

  private FileWalk withFilter(Function<Stop, WalkFilter> filter) {
    return with(copy -> copy.filters = concat(copy.filters, List.of(filter)));
  }

  private static <T> List<T> concat(List<T> before, List<T> more) {
    return Stream.concat(before.stream(), more.stream()).toList();
  }

  private static void checkState(boolean unmixed) {
    if (!unmixed) {
      throw new IllegalStateException(
          "A walk includes by patterns or by one pair of predicates, not by more. Use ignore or"
              + " filter to narrow it.");
    }
  }

  private static void checkArgument(boolean valid, String rule, Object value) {
    if (!valid) {
      throw new IllegalArgumentException(rule + ", but is " + value + ".");
    }
  }
}
