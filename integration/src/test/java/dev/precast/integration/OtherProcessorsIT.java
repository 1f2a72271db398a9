package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.PROCESSOR;
import static dev.precast.integration.Compiler.JAVAC;

import com.google.auto.value.AutoValue;
import com.google.auto.value.processor.AutoValueProcessor;
import java.nio.file.Path;
import lombok.Value;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Precast beside other processors, before them and after them. */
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

  private Sample compile(String name, Path annotations, Path processor, boolean precastFirst)
      throws Exception {
    Sample sample = Sample.copy(name, temp);
    String processors =
        precastFirst
            ? Jars.path(PROCESSOR.jar(), processor)
            : Jars.path(processor, PROCESSOR.jar());
    sample
        .compileWithoutPaths(JAVAC)
        .with("-cp", Jars.path(ANNOTATIONS.jar(), annotations), "-processorpath", processors)
        .succeeds();
    return sample;
  }
}
