package dev.precast.benchmarks.template;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.benchmarks.routes.CompiledRoutes;
import dev.precast.benchmarks.routes.RouteList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A ratio means nothing unless the contenders do the same work. */
class TasksTest {
  @TempDir static Path routes;

  /** All the routes take seconds to compile, so only a run checks more than a dozen. */
  @BeforeAll
  static void compileRoutes() throws IOException, InterruptedException {
    List<String> all = RouteList.madeUp().lines();
    List<String> dozen = IntStream.range(0, 12).mapToObj(i -> all.get(i * 17)).toList();
    CompiledRoutes.compile(dozen, System.getProperty("java.class.path"), routes);
  }

  static Stream<Named<Row>> rows() {
    return TemplateRaces.rows(routes).stream().map(row -> Named.of(row.name(), row));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void contendersAgreeAndMostInputsMatch(Row row) {
    Task<?> task = row.task().get();
    assertThat(task.disagreements()).isEmpty();
    assertThat(mismatches(task)).isLessThan(Task.INPUTS / 3);
  }

  private static <T> long mismatches(Task<T> task) {
    return task.inputs().stream()
        .<Object>map(task.contenders().get(0).work())
        .filter(result -> result.equals(Optional.empty()) || result.equals(List.of()))
        .count();
  }
}
