package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.PROCESSOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import dev.precast.processor.PrecastProcessor;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that Gradle sets for an incremental processor, checked without Gradle. */
final class IncrementalProcessorIT {
  private static final String SHADED = "dev.precast.processor.shaded.";

  @TempDir Path temp;

  /** For each generated class, the top-level types of its originating elements. */
  private final Map<String, List<String>> origins = new TreeMap<>();

  /**
   * Gradle takes a constant in an annotation for a private dependency, and follows it no further.
   * An isolating processor's class would change without its own users being compiled again.
   */
  @Test
  void theJarRegistersItsProcessorAsAggregating() throws Exception {
    String service = Jars.read(PROCESSOR.jar(), "META-INF/services/" + Processor.class.getName());

    assertThat(Jars.read(PROCESSOR.jar(), "META-INF/gradle/incremental.annotation.processors"))
        .isEqualTo(service.strip() + ",aggregating\n");
  }

  @Test
  void eachClassHasOneOriginAndComesFromThatAlone() throws Exception {
    Sample whole = Sample.copy("tour", temp.resolve("whole"));
    Sample piecewise = Sample.copy("tour", temp.resolve("piecewise"));
    process(whole, Trees.files(whole.source(""), ".java"));
    assertThat(origins).hasSize(whole.generated().size());

    for (String type : List.of("Decimals", "Lists", "Matchers", "Ranges", "Route", "Templates")) {
      origins.clear();
      process(piecewise, List.of(piecewise.source("tour/" + type + ".java")));
      assertThat(Set.copyOf(origins.values())).containsExactly(List.of("tour." + type));
    }

    assertThat(piecewise.generated()).containsExactlyEntriesIn(whole.generated());
  }

  /** Gradle passes each annotated type that it does not compile as a class file. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"tour", "places", "records"})
  void classFilesGiveWhatTheirSourcesGave(String name) throws Exception {
    Sample sample = Sample.copy(name, temp.resolve("sources"));
    sample.compile(Compiler.JAVAC).succeeds();
    Map<String, String> fromSources = sample.generated();
    List<String> types = new ArrayList<>();
    for (String file : Trees.read(sample.classes(), ".class").keySet()) {
      String type = file.replaceFirst("[$.].*", "");
      if (fromSources.containsKey(type + ".java")) {
        Files.delete(sample.classes().resolve(file));
      } else if (!file.contains("$")) {
        types.add(type.replace('/', '.'));
      }
    }
    Trees.delete(sample.generatedSources());

    Command.tool(Command.JDK, "javac")
        .with("-proc:only", "-s", Files.createDirectories(sample.generatedSources()))
        .with("-cp", Jars.path(ANNOTATIONS.jar(), sample.classes()))
        .with("-processorpath", PROCESSOR.jar())
        .with(types)
        .succeeds();

    assertThat(sample.generated()).containsExactlyEntriesIn(fromSources);
  }

  @Test
  void theProcessorOpensNoFileItself() throws Exception {
    // The engine's file walker lies in the jar too, so only what the processor reaches counts.
    Map<String, Set<String>> uses = usesByClass();
    // JavaPoet can write files, but the test above counts what came through the Filer.
    uses.remove(SHADED + "javapoet.JavaFile");
    Predicate<String> opensFiles =
        Pattern.compile("java\\.nio\\.file\\.Files|java\\.io\\.(File|RandomAccessFile)\\w*")
            .asMatchPredicate();

    Set<String> reached = reachedFrom(PrecastProcessor.class.getName(), uses);

    assertThat(reached).contains(Filer.class.getName());
    assertThat(reached.stream().filter(opensFiles)).isEmpty();
    assertThat(reachedFrom(SHADED + "engine.files.FileWalk", uses).stream().filter(opensFiles))
        .isNotEmpty();
  }

  private static Map<String, Set<String>> usesByClass() throws Exception {
    String report =
        Command.tool(Command.JDK, "jdeps")
            .with("-verbose:class", "-filter:none", PROCESSOR.jar())
            .succeeds();
    return Pattern.compile("(?m)^ +(\\S+) +-> +(\\S+)")
        .matcher(report)
        .results()
        .collect(
            groupingBy(use -> use.group(1), HashMap::new, mapping(use -> use.group(2), toSet())));
  }

  private static Set<String> reachedFrom(String start, Map<String, Set<String>> uses) {
    Set<String> reached = new TreeSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      String name = pending.pop();
      if (reached.add(name)) {
        pending.addAll(uses.getOrDefault(name, Set.of()));
      }
    }
    return reached;
  }

  private void process(Sample sample, List<Path> sources) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    String output = Files.createDirectories(sample.generatedSources()).toString();
    List<String> options = List.of("-proc:only", "-cp", ANNOTATIONS.jar().toString(), "-s", output);
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      var task =
          javac.getTask(
              null, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(watched(new PrecastProcessor())));
      assertThat(task.call()).isTrue();
    }
  }

  /** Like Gradle, hands the processor an environment that is not the compiler's own. */
  private Processor watched(Processor processor) {
    return proxy(
        Processor.class,
        (self, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(processor, watched((ProcessingEnvironment) arguments[0]))
                : method.invoke(processor, arguments));
  }

  private ProcessingEnvironment watched(ProcessingEnvironment environment) {
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler")
                ? watched(environment.getFiler())
                : method.invoke(environment, arguments));
  }

  private Filer watched(Filer filer) {
    return proxy(
        Filer.class,
        (self, method, arguments) -> {
          assertThat(method.getName()).isEqualTo("createSourceFile");
          Stream<Element> elements = Stream.of((Element[]) arguments[1]);
          origins.put(
              arguments[0].toString(), elements.map(IncrementalProcessorIT::topLevelType).toList());
          return method.invoke(filer, arguments);
        });
  }

  private static String topLevelType(Element element) {
    Element outer = element.getEnclosingElement();
    return outer instanceof PackageElement ? element.toString() : topLevelType(outer);
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
