package dev.precast.engine.files;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** Wraps another file system, to count what is done to it and to give it the quirks of others. */
final class WatchedFileSystem extends FileSystem {
  final Queue<String> reads = new ConcurrentLinkedQueue<>();
  final Queue<String> lookUps = new ConcurrentLinkedQueue<>();
  final AtomicInteger openDirectories = new AtomicInteger();
  final AtomicInteger entriesRead = new AtomicInteger();

  /** Directories that cannot be opened, and those that fail after their last entry. */
  final Set<String> denied = ConcurrentHashMap.newKeySet();

  final Set<String> failing = ConcurrentHashMap.newKeySet();

  /** Links that look as Windows junctions do, and directories that look so and are none. */
  final Set<String> reparsePoints = ConcurrentHashMap.newKeySet();

  /** Whether a real path keeps the spelling that was asked for, as with exFAT on Linux. */
  volatile boolean echoesSpelling;

  private final Path realRoot;
  private final FileSystemProvider provider = new Provider();

  WatchedFileSystem(Path realRoot) {
    this.realRoot = realRoot;
  }

  Path root() {
    return wrap(realRoot);
  }

  @Override
  public FileSystemProvider provider() {
    return provider;
  }

  @Override
  public Path getPath(String first, String... more) {
    return wrap(realRoot.getFileSystem().getPath(first, more));
  }

  @Override
  public String getSeparator() {
    return "/";
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public void close() {
    throw unused();
  }

  @Override
  public Iterable<Path> getRootDirectories() {
    throw unused();
  }

  @Override
  public Iterable<FileStore> getFileStores() {
    throw unused();
  }

  @Override
  public Set<String> supportedFileAttributeViews() {
    throw unused();
  }

  @Override
  public PathMatcher getPathMatcher(String pattern) {
    throw unused();
  }

  @Override
  public UserPrincipalLookupService getUserPrincipalLookupService() {
    throw unused();
  }

  @Override
  public WatchService newWatchService() {
    throw unused();
  }

  private static UnsupportedOperationException unused() {
    return new UnsupportedOperationException("A walk has no need of this.");
  }

  private String nameOf(Path path) {
    String relative = realRoot.relativize(unwrap(path)).toString();
    return relative.isEmpty() ? "." : relative;
  }

  private Path wrap(Path path) {
    return (Path)
        Proxy.newProxyInstance(
            Path.class.getClassLoader(), new Class<?>[] {Path.class}, new Wrapper(path));
  }

  private static <A> A asReparsePoint(A attributes, Class<A> type) {
    InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "isDirectory", "isOther" -> true;
              case "isSymbolicLink" -> false;
              default -> method.invoke(attributes, arguments);
            };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private static Path unwrap(Path path) {
    return ((Wrapper) Proxy.getInvocationHandler(path)).path;
  }

  private final class Wrapper implements InvocationHandler {
    final Path path;

    Wrapper(Path path) {
      this.path = path;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
      if (method.getName().equals("getFileSystem")) {
        return WatchedFileSystem.this;
      }
      Object[] plain =
          Arrays.stream(arguments == null ? new Object[0] : arguments)
              .map(each -> each instanceof Path other ? unwrap(other) : each)
              .toArray();
      try {
        Object result = method.invoke(path, plain);
        if (echoesSpelling && method.getName().equals("toRealPath")) {
          return wrap(path.toAbsolutePath().normalize());
        }
        return result instanceof Path other ? wrap(other) : result;
      } catch (InvocationTargetException e) {
        throw e.getCause();
      }
    }
  }

  private final class Entries implements DirectoryStream<Path> {
    private final DirectoryStream<Path> real;
    private final boolean fails;

    Entries(DirectoryStream<Path> real, boolean fails) {
      this.real = real;
      this.fails = fails;
      openDirectories.incrementAndGet();
    }

    @Override
    public Iterator<Path> iterator() {
      Iterator<Path> paths = real.iterator();
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          if (fails && !paths.hasNext()) {
            throw new DirectoryIteratorException(new IOException("Input/output error"));
          }
          return paths.hasNext();
        }

        @Override
        public Path next() {
          entriesRead.incrementAndGet();
          return wrap(paths.next());
        }
      };
    }

    @Override
    public void close() throws IOException {
      openDirectories.decrementAndGet();
      real.close();
    }
  }

  private final class Provider extends FileSystemProvider {
    @Override
    @SuppressWarnings("StreamResourceLeak") // The caller closes it.
    public DirectoryStream<Path> newDirectoryStream(
        Path directory, DirectoryStream.Filter<? super Path> filter) throws IOException {
      String name = nameOf(directory);
      if (denied.contains(name)) {
        throw new AccessDeniedException(directory.toString());
      }
      reads.add(name);
      return new Entries(Files.newDirectoryStream(unwrap(directory)), failing.contains(name));
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(
        Path path, Class<A> type, LinkOption... options) throws IOException {
      lookUps.add(nameOf(path));
      A attributes = Files.readAttributes(unwrap(path), type, options);
      boolean followed = options.length == 0 && Files.isSymbolicLink(unwrap(path));
      return reparsePoints.contains(nameOf(path)) && !followed
          ? asReparsePoint(attributes, type)
          : attributes;
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
      realRoot.getFileSystem().provider().checkAccess(unwrap(path), modes);
    }

    @Override
    public SeekableByteChannel newByteChannel(
        Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
        throws IOException {
      return Files.newByteChannel(unwrap(path), options, attributes);
    }

    @Override
    public String getScheme() {
      return "watched";
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) {
      throw unused();
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> environment) {
      throw unused();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
      throw unused();
    }

    @Override
    public Path getPath(URI uri) {
      throw unused();
    }

    @Override
    public void createDirectory(Path path, FileAttribute<?>... attributes) {
      throw unused();
    }

    @Override
    public void delete(Path path) {
      throw unused();
    }

    @Override
    public void copy(Path source, Path target, CopyOption... options) {
      throw unused();
    }

    @Override
    public void move(Path source, Path target, CopyOption... options) {
      throw unused();
    }

    @Override
    public boolean isSameFile(Path one, Path other) {
      throw unused();
    }

    @Override
    public boolean isHidden(Path path) {
      throw unused();
    }

    @Override
    public FileStore getFileStore(Path path) {
      throw unused();
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(
        Path path, Class<V> type, LinkOption... options) {
      throw unused();
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) {
      throw unused();
    }
  }
}
