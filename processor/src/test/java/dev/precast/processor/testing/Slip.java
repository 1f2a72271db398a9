package dev.precast.processor.testing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A file with one mistake, and the error for it.
 *
 * @param code has a {@code »} before the annotation or value that the error must point at
 * @param error the whole text; or its start, followed by {@code …}
 */
public record Slip(String code, String error) {
  /** Compiles the slips together, and tests that each gets its one error and no class. */
  public static Stream<DynamicTest> tests(List<Slip> slips) {
    List<String> files = Texts.times(slips.size(), i -> "package p" + i + "; " + slips.get(i).code);
    Build build = Build.of(17, files.stream().map(file -> file.replace("»", "")).toList());
    return Texts.times(
        slips.size(),
        i ->
            dynamicTest(
                slips.get(i).error.lines().findFirst().orElseThrow(),
                () -> slips.get(i).check(files.get(i), build)))
        .stream();
  }

  private void check(String file, Build build) {
    String name = Build.nameOf(file);
    List<Build.Complaint> errors =
        build.errors().stream().filter(each -> each.file().equals(name)).toList();
    assertThat(errors).hasSize(1);
    Build.Complaint found = errors.get(0);
    if (error.endsWith("…")) {
      assertThat(found.text()).startsWith(error.substring(0, error.length() - 1));
    } else {
      assertThat(found.text()).isEqualTo(error.strip());
    }
    String before = Build.withImport(file).substring(0, Build.withImport(file).indexOf('»') + 1);
    assertThat(found.line()).isEqualTo(before.lines().count());
    assertThat(found.offset()).isEqualTo(before.length() - 1);
    String packagePrefix = name.substring(0, name.indexOf('.') + 1);
    assertThat(build.generatedNames().stream().filter(each -> each.startsWith(packagePrefix)))
        .isEmpty();
  }
}
