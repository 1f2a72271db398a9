package dev.precast.processor.errors;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.processor.PrecastProcessor;
import dev.precast.processor.testing.Build;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;

/** What a build with errors reports, and what it still generates. */
class FailingBuildTest {
  @Test
  void allSlipsAreReportedInOrderAndSoundClassesAreStillGenerated() {
    Build build =
        Build.of(
            """
            class Config { @PatternSwitch enum Kind { @When(glob = "a") A; @Otherwise static Kind f; }
              @WildcardMatch(value = "a*", accepts = {"b", "c"}) static final Object a = null;
              @BraceExpand({"{a", "ok",
                  "{1..a}"}) static final Object b = null;
              @RangeRegex(min = 1, max = 9) static final Object sound = null;
              @FillRange(from = "", to = "??") static final Object c = null;
              @GlobMatch(className = "1",
                  value = "[a") static final Object d = null;
              @BraceExpand("{1.." + ConfigSound.MAX + "}") static final Object later = null;
              @BraceExpand(value = "a", limit = 0) static final Object e = null;
              ConfigLater usesBoth(ConfigSound sound) { return null; }
            }
            """);

    assertThat(
            build.errors().stream()
                .map(
                    error ->
                        error.line() + " " + error.text().substring(0, error.text().indexOf(':'))))
        .containsExactly(
            "1 [PrecastStrayCase] Config.Kind.f",
            "2 [PrecastNotAccepted] Config.a",
            "2 [PrecastNotAccepted] Config.a",
            "3 [PrecastUnclosedBrace] Config.b",
            "4 [PrecastBrokenSequence] Config.b",
            "6 [PrecastBadBound] Config.c",
            "6 [PrecastBadBound] Config.c",
            "7 [PrecastBadClassName] Config.d",
            "8 [PrecastUnclosedBracket] Config.d",
            "10 [PrecastBadLimit] Config.e")
        .inOrder();
    assertThat(build.generatedNames())
        .containsExactly("ConfigSound", "ConfigLater", "ConfigKindLookup");
  }

  @Test
  void theSecondOfTwoClassesWithOneNameIsRefused() {
    Build build =
        Build.of(
            """
            class Net {
              @WildcardMatch("a") static final Object PORT = null;
              @BraceExpand("b") static final Object port = null;
              @RangeRegex(min = 1, max = 2,
                  className = "NETPORT") static final Object other = null;
            }
            """);

    assertThat(build.errors().stream().map(error -> error.line() + " " + error.text()))
        .containsExactly(
            """
            3 [PrecastClassCollision] Net.port: The class NetPort would collide with NetPort, \
            which is generated from Net.PORT.
            Set a different className on one of the two annotations.""",
            """
            5 [PrecastClassCollision] Net.other: The class NETPORT would collide with NetPort, \
            which is generated from Net.PORT.
            Set a different className on one of the two annotations.""");
    assertThat(build.generatedNames()).containsExactly("NetPort");
  }

  @Test
  void whatJavacRefusesItselfGetsNoSecondError() {
    for (String annotation :
        List.of(
            "@FillRange(from = \"1\")",
            "@RangeRegex(min = 1, max = \"9\")",
            "@BraceExpand(null)",
            "@BraceExpand(value = \"a\", size = 1)")) {
      List<Build.Complaint> errors = Build.of(annotation + " interface T {}").errors();

      assertThat(errors).isNotEmpty();
      assertThat(errors.toString()).doesNotContain("[Precast");
    }
  }

  @Test
  void aFullDiskIsAnErrorOnTheAnnotation() {
    assertThat(errorIfTheFilerThrows(new IOException("No space left")))
        .isEqualTo(
            """
            [PrecastCannotWrite] T: The generated class could not be written: \
            java.io.IOException: No space left
            Check the output directory.""");
  }

  @Test
  void aCrashIsAnErrorOnTheAnnotation() {
    for (Throwable crash :
        List.<Throwable>of(new IllegalStateException("broken"), new StackOverflowError())) {
      String error = errorIfTheFilerThrows(crash);

      assertThat(error)
          .startsWith("[PrecastInternalError] T: Precast failed with " + crash + " at ");
      assertThat(error)
          .endsWith("\nThis is a fault in Precast. Please report it with the annotation.");
    }
  }

  private static String errorIfTheFilerThrows(Throwable failure) {
    Filer broken =
        proxy(
            Filer.class,
            (self, method, arguments) -> {
              throw failure;
            });
    Processor real = new PrecastProcessor();
    Processor withBrokenFiler =
        proxy(
            Processor.class,
            (self, method, arguments) ->
                method.getName().equals("init")
                    ? method.invoke(real, withFiler((ProcessingEnvironment) arguments[0], broken))
                    : method.invoke(real, arguments));

    List<Build.Complaint> errors =
        Build.with(List.of(withBrokenFiler), "\n@BraceExpand(\"a\")\ninterface T {}").errors();

    assertThat(errors.stream().map(Build.Complaint::line)).containsExactly(2L);
    return errors.get(0).text();
  }

  private static ProcessingEnvironment withFiler(ProcessingEnvironment real, Filer filer) {
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(real, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            FailingBuildTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
