package dev.precast.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.files.FileEntry;
import dev.precast.engine.files.FileWalk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the direction of dependencies: a package may use only those listed before it. */
class ArchitectureTest {
  private static final List<String> LAYERS =
      Braces.expand(
          "{engine.{internal.{runtime.{text,automaton,template},error,number,expr,digits,automaton,regex,values,graph,cases},match,internal.{parse,glob{.syntax,},search,template.{syntax,form,tree,nfa,steps,compile,run},walk,ignore,traversal},brace,range,template,glob,files},"
              + "processor{.{model,analysis,report,read{.{declared,template},},compiler,plan{.{text,automaton,number,list,glob,template},},source,emit{.{text,automaton,number,list,glob,template},}},}}");

  /** Any package may throw the one public exception. */
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?([a-z0-9.]+)\\.(?!PatternException;)[A-Z]");

  private static final Pattern IMPORTED_CLASS =
      Pattern.compile("(?m)^import (?:static )?dev\\.precast\\.([a-z0-9.]+\\.[A-Z]\\w*)");

  /** The plain values that plans hold. */
  private static final List<String> VALUES_IN_PLANS =
      Braces.expand(
          "{engine.internal.{number.{Decimals,Magnitudes,Progression,Spelling},expr.{CharSet,Properties,Rule},search.{SimpleGlob,SkippedNames},template.{form.{StandardForm,TimeElement,TimeForm,TypedForm,UnsignedForm},tree.{Node,TextOptions,Token},steps.{Border,FormatPlan,FormatStep,ParsePlan,ParseStep,SearchPlan,Side}}},processor.model.{Binding,JavaSource,JavaType,Target,TemplateTypes}}");

  /** These two need no running compiler: JavaPoet takes one, and the other knows the keywords. */
  private static final Pattern COMPILER_IMPORT =
      Pattern.compile("(?m)^import (?:static )?javax\\.(?!.*\\.(?:Modifier|SourceVersion)\\b)");

  private static List<Path> sources() throws IOException {
    return FileWalk.in(Path.of(".."))
        .include("{engine,processor}/src/main/java/dev/**/*.java")
        .entries()
        .stream()
        .map(FileEntry::path)
        .toList();
  }

  @Test
  void dataFlowsOneWay() throws IOException {
    Set<String> packages = new HashSet<>();
    for (Path source : sources()) {
      String own = packageOf(source);
      packages.add(own);
      assertWithMessage("package-info.java of %s", own)
          .that(Files.exists(source.resolveSibling("package-info.java")))
          .isTrue();
      for (String used : importsOf(source, "dev.precast.")) {
        assertWithMessage("what %s uses", source)
            .that(used)
            .isIn(LAYERS.subList(0, LAYERS.indexOf(own) + 1));
      }
    }
    assertThat(packages).containsExactlyElementsIn(LAYERS);
  }

  @Test
  void theCompilerAndJavaPoetStayAtTheEdges() throws IOException {
    Set<String> compilerUsers = new HashSet<>();
    Set<String> poetUsers = new HashSet<>();
    for (Path source : sources()) {
      if (COMPILER_IMPORT.matcher(Files.readString(source)).find()) {
        compilerUsers.add(packageOf(source));
      }
      if (!importsOf(source, "com.palantir.").isEmpty()) {
        poetUsers.add(packageOf(source).replaceFirst("(\\.emit)\\..*", "$1"));
      }
    }
    assertThat(compilerUsers).containsExactly("processor", "processor.compiler");
    assertThat(poetUsers).containsExactly("processor.source", "processor.emit");
  }

  /**
   * So it cannot read a model, build an automaton or a regex, call a planner, or raise an error.
   */
  @Test
  void emittersSeeOnlyPlans() throws IOException, ClassNotFoundException {
    Set<String> others = new HashSet<>();
    for (String used : classesImportedBy("processor.emit")) {
      Class<?> type = Class.forName("dev.precast." + used);
      boolean isPlan = used.startsWith("processor.plan.") && (type.isRecord() || type.isSealed());
      if (!isPlan && !used.matches("processor\\.(source|emit)\\..*")) {
        others.add(used);
      }
    }
    assertThat(others).containsExactlyElementsIn(VALUES_IN_PLANS);
  }

  @Test
  void parsersAndTreesKnowNoReadingOfATree() throws IOException {
    for (String name : List.of("expr", "parse", "glob")) {
      assertWithMessage("what %s uses", name)
          .that(
              classesImportedBy("engine.internal." + name).stream()
                  .filter(used -> used.matches("engine\\.internal\\.(values|regex|automaton)\\..*"))
                  .toList())
          .isEmpty();
    }
  }

  @Test
  void plannersSeeOnlyModels() throws IOException {
    assertThat(
            classesImportedBy("processor.plan").stream()
                .filter(used -> used.startsWith("processor."))
                .map(used -> used.split("\\.", -1)[1])
                .distinct())
        .containsExactly("model", "analysis", "plan");
  }

  /** Returns the project's classes that a package, or one below it, imports. */
  private static Set<String> classesImportedBy(String name) throws IOException {
    Set<String> classes = new HashSet<>();
    for (Path source : sources()) {
      if (packageOf(source).startsWith(name)) {
        IMPORTED_CLASS
            .matcher(Files.readString(source))
            .results()
            .forEach(found -> classes.add(found.group(1)));
      }
    }
    return classes;
  }

  private static String packageOf(Path source) {
    return source
        .getParent()
        .toString()
        .replaceAll("[/\\\\]", ".")
        .replaceFirst(".*\\.dev\\.precast\\.", "");
  }

  private static List<String> importsOf(Path source, String prefix) throws IOException {
    return IMPORT
        .matcher(Files.readString(source))
        .results()
        .map(found -> found.group(1))
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .toList();
  }
}
