package dev.precast.benchmarks.template;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A ratio means nothing unless the contenders do the same work. */
class TasksTest {
  @ParameterizedTest(name = "{index}")
  @MethodSource("dev.precast.benchmarks.template.TemplateRaces#tasks")
  void contendersAgree(Task<?> task) {
    assertThat(task.disagreements()).isEmpty();
  }
}
