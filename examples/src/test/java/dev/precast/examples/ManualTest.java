package dev.precast.examples;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import dev.precast.engine.brace.Braces;
import dev.precast.engine.files.FileWalk;
import dev.precast.processor.PrecastProcessor;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles the Java examples of the README and the docs. A block is either declarations or
 * statements, and the blocks of one page may use each other's types.
 */
class ManualTest {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^ *```java\\n(.*?)^ *```");
  private static final String IMPORTS =
      Braces.parse(
              "{java.{io,math,time,nio.{charset,file,file.attribute},util,util.{concurrent,concurrent.atomic,function,random,regex,stream},security},"
                  + "dev.precast.{annotations,engine.{brace,files,glob,match,range,template}}}")
          .stream()
          .map(name -> "import " + name + ".*;")
          .collect(joining());

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (String page : FileWalk.in(Path.of("..")).include("*.md", "docs/*.md").list()) {
      if (!blocksOf(Path.of("..", page)).isEmpty()) {
        pages.add(Path.of("..", page));
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesCompile(Path page, @TempDir Path output) throws IOException {
    assertThat(errorsOf(blocksOf(page), output)).isEmpty();
  }

  @Test
  void aDriftedExampleIsNoticed(@TempDir Path output) throws IOException {
    assertThat(errorsOf(List.of("Braces.explode(\"{a,b}\");"), output)).hasSize(1);
  }

  private static List<String> blocksOf(Path page) throws IOException {
    return JAVA_BLOCK
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static List<String> errorsOf(List<String> blocks, Path output) throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (String block : blocks) {
      String name = "Block" + sources.size();
      String validation =
          block.contains("@Pattern(") ? "import jakarta.validation.constraints.Pattern;" : "";
      String head = "package manual;" + IMPORTS + validation;
      String statements = "class " + name + " { void run() throws Exception {" + block + "}}";
      sources.add(
          parses(source(name, head + block))
              ? source(name, head + block)
              : source(name, head + statements));
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavaCompiler.CompilationTask task =
        JAVAC.getTask(null, null, diagnostics, List.of("-d", output.toString()), null, sources);
    task.setProcessors(List.of(new PrecastProcessor()));
    task.call();
    return diagnostics.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .map(Object::toString)
        .toList();
  }

  private static boolean parses(JavaFileObject source) throws IOException {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    ((JavacTask)
            JAVAC.getTask(null, null, diagnostics, List.of("-proc:none"), null, List.of(source)))
        .parse();
    return diagnostics.getDiagnostics().isEmpty();
  }

  private static JavaFileObject source(String name, String text) {
    return new SimpleJavaFileObject(
        URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
        return !simpleName.endsWith("-info");
      }
    };
  }
}
