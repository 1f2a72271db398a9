package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.PROCESSOR;
import static dev.precast.integration.Compiler.JAVAC;

import com.google.auto.value.AutoValue;
import com.google.auto.value.processor.AutoValueProcessor;
import java.io.File;
import java.nio.file.Path;
import lombok.Value;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.codegen.aot.graalvm.processor.NativeImageConfigGeneratorProcessor;

/** Precast beside other processors, before them and after them. */
@Tag("slow")
final class OtherProcessorsIT {
  @TempDir Path temp;

  @ParameterizedTest(name = "Precast first: {0}")
  @ValueSource(booleans = {true, false})
  void besideLombok(boolean precastFirst) throws Exception {
    Path lombok = Jars.holding(Value.class);
    Sample sample = compile("lombok", lombok, lombok, precastFirst);

    assertThat(sample.run("shop.Server")).isEqualTo(sample.expected());
  }

  @ParameterizedTest(name = "Precast first: {0}")
  @ValueSource(booleans = {true, false})
  void besideAutoValue(boolean precastFirst) throws Exception {
    Path processor = Jars.holding(AutoValueProcessor.class);
    Sample sample = compile("autovalue", Jars.holding(AutoValue.class), processor, precastFirst);

    assertThat(sample.run("shop.Endpoint")).isEqualTo(sample.expected());
  }

  @ParameterizedTest(name = "Precast first: {0}")
  @ValueSource(booleans = {true, false})
  void aConstantThatAutoValueLosesIsAnError(boolean precastFirst) throws Exception {
    Sample sample = Sample.copy("autovalue", temp);
    Path endpoint = sample.source("shop/Endpoint.java");
    String processor = Jars.holding(AutoValueProcessor.class).toString();
    Command compile = compilation(sample, Jars.holding(AutoValue.class), processor, precastFirst);

    sample.edit(endpoint, "@AutoValue.CopyAnnotations(exclude = Shaped.class)", "");
    assertThat(compile.fails()).contains("[PrecastLostConstant] AutoValue_Endpoint.port: ");

    sample.edit(endpoint, "@Shaped(EndpointPort.REGEX)", "@Shaped(\"<error>\")");
    compile.succeeds();
  }

  @ParameterizedTest(name = "Precast first: {0}")
  @ValueSource(booleans = {true, false})
  void besidePicocliUnlessAnOptionNamesAGeneratedConstant(boolean precastFirst) throws Exception {
    Path picocli = Jars.holding(CommandLine.class);
    String codegen = Jars.path(Jars.holding(NativeImageConfigGeneratorProcessor.class), picocli);
    Sample sample = Sample.copy("picocli", temp);
    Command compile = compilation(sample, picocli, codegen, precastFirst);
    String classPath = Jars.path(sample.classes(), picocli);

    compile.succeeds();
    assertThat(Command.java().with("-cp", classPath, "shop.Serve", "--port=80").succeeds())
        .isEqualTo("port 80\n");
    assertThat(Command.java().with("-cp", classPath, "shop.Serve", "--port=65536").fails())
        .contains("Invalid value for option '--port'");

    sample.edit(sample.source("shop/Serve.java"), "+ LAST_PORT", "+ ServePortLookup.MAX");
    assertThat(compile.fails()).contains("AnnotationTypeMismatchException");
  }

  private Sample compile(String name, Path annotations, Path processor, boolean precastFirst)
      throws Exception {
    Sample sample = Sample.copy(name, temp);
    compilation(sample, annotations, processor.toString(), precastFirst).succeeds();
    return sample;
  }

  private static Command compilation(
      Sample sample, Path annotations, String processorPath, boolean precastFirst)
      throws Exception {
    String processors =
        precastFirst
            ? PROCESSOR.jar() + File.pathSeparator + processorPath
            : processorPath + File.pathSeparator + PROCESSOR.jar();
    return sample
        .compileWithoutPaths(JAVAC)
        .with("-cp", Jars.path(ANNOTATIONS.jar(), annotations), "-processorpath", processors);
  }
}
