package dev.precast.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.precast.annotations.BraceExpand;
import dev.precast.processor.PrecastProcessor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * One run of javac with the processor, and only the annotations on the class path. Runs are what
 * costs time, so a test class puts as much as it can into one.
 */
public final class Build {
  /** An error, with the offset in its file of the code that it is about. */
  public record Complaint(String file, long line, long offset, String text) {}

  private static final Pattern PACKAGE = Pattern.compile("^package ([^;]+);");
  private static final Pattern TYPE =
      Pattern.compile("\\b(?:class|interface|enum|record) ([^ ({<]+)");
  private static final String IMPORT = "import dev.precast.annotations.*; ";

  private final List<Complaint> errors = new ArrayList<>();

  private final List<String> warnings = new ArrayList<>();
  private final Set<String> generated = new TreeSet<>();
  private final Map<String, String> sources = new TreeMap<>();
  private final Map<String, byte[]> classes = new TreeMap<>();

  /** Sees the JDK alone, as generated code must need nothing else. */
  private final ClassLoader loader =
      new ClassLoader(ClassLoader.getPlatformClassLoader()) {
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
          byte[] bytes = classes.get(name);
          if (bytes == null) {
            throw new ClassNotFoundException(name);
          }
          return defineClass(name, bytes, 0, bytes.length);
        }
      };

  private Build(int release, List<String> files, List<? extends Processor> processors) {
    List<Processor> all = new ArrayList<>(List.of(new GeneratedTypes(generated)));
    all.addAll(processors);
    List<JavaFileObject> inputs = files.stream().map(Build::toFile).toList();
    Compilation compilation =
        Compiler.javac()
            .withProcessors(all)
            .withClasspath(List.of(annotations()))
            .withOptions(
                "--release",
                release,
                "-Xlint:all,-options",
                "-Xdoclint:all/package",
                "-Xmaxerrs",
                9999,
                "-Xmaxwarns",
                99999)
            .compile(inputs);
    compilation.diagnostics().forEach(diagnostic -> note(diagnostic, inputs));
    if (errors.isEmpty()) {
      compilation.generatedFiles().forEach(this::keep);
    }
  }

  /** Compiles for Java 8. Each file is named after its first type, and imports the annotations. */
  public static Build of(String... files) {
    return of(8, List.of(files));
  }

  public static Build of(int release, List<String> files) {
    return new Build(release, files, List.of(new PrecastProcessor()));
  }

  public static Build with(List<? extends Processor> processors, String... files) {
    return new Build(8, List.of(files), processors);
  }

  /** Returns the qualified name of the file's first type. */
  public static String nameOf(String file) {
    Matcher packageName = PACKAGE.matcher(file);
    String type = TYPE.matcher(file).results().findFirst().orElseThrow().group(1);
    return packageName.find() ? packageName.group(1) + "." + type : type;
  }

  /** Returns the file as it is compiled. Its lines keep their numbers. */
  public static String withImport(String file) {
    Matcher packageName = PACKAGE.matcher(file);
    return new StringBuilder(file)
        .insert(packageName.find() ? packageName.end() : 0, IMPORT)
        .toString();
  }

  /** Asserts all that holds for any generated code: no warning, pure ASCII, small hot methods. */
  public Build succeeded() {
    assertWithMessage("errors").that(errors).isEmpty();
    assertWithMessage("warnings, which -Werror makes errors").that(warnings).isEmpty();
    sources.forEach(
        (name, source) ->
            assertWithMessage("%s is printable ASCII", name)
                .that(source.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')))
                .isTrue());
    classes.forEach(
        (name, bytes) ->
            assertWithMessage("largest hot method of %s", name)
                .that(Bytecode.largestHotMethod(bytes))
                .isAtMost(8_000));
    return this;
  }

  public List<Complaint> errors() {
    return errors;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Returns the names of the generated classes, even if the build failed. */
  public Set<String> generatedNames() {
    return generated;
  }

  /** Returns each generated source by the name of its class. */
  public Map<String, String> sources() {
    return sources;
  }

  public Loaded load(String name) {
    try {
      return new Loaded(loader.loadClass(name), sources.getOrDefault(name, ""));
    } catch (ClassNotFoundException e) {
      throw new AssertionError("No " + name + " among " + generated + "; errors: " + errors, e);
    }
  }

  private void note(Diagnostic<? extends JavaFileObject> diagnostic, List<JavaFileObject> inputs) {
    JavaFileObject source = diagnostic.getSource();
    String file = source == null ? "" : nameOf(source, "");
    String text = diagnostic.getMessage(Locale.ROOT);
    // javac indents all lines but the first.
    Complaint complaint =
        new Complaint(
            file,
            diagnostic.getLineNumber(),
            diagnostic.getStartPosition(),
            text.replace("\n  ", "\n"));
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
      errors.add(complaint);

    } else if (source == null || !inputs.contains(source) || !text.contains("comment")) {
      // The tests' own sources may lack Javadoc. That is why -Werror itself is not passed.
      warnings.add(file + ":" + diagnostic.getLineNumber() + ": " + text);
    }
  }

  private void keep(JavaFileObject file) {
    try (InputStream in = file.openInputStream()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        classes.put(nameOf(file, "/CLASS_OUTPUT"), in.readAllBytes());
      } else {
        sources.put(nameOf(file, "/SOURCE_OUTPUT"), new String(in.readAllBytes(), UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String nameOf(JavaFileObject file, String folder) {
    String path = file.toUri().getPath();
    return path.substring(folder.length(), path.lastIndexOf('.'))
        .replaceFirst("^/", "")
        .replace('/', '.');
  }

  private static JavaFileObject toFile(String file) {
    return JavaFileObjects.forSourceString(nameOf(file), withImport(file));
  }

  private static File annotations() {
    try {
      return new File(
          BraceExpand.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }
}
