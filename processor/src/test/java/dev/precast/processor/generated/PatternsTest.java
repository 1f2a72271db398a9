package dev.precast.processor.generated;

import static dev.precast.processor.testing.Texts.times;

import dev.precast.processor.testing.Matchers;
import dev.precast.processor.testing.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** {@code patterns()} of long lists. {@link Matchers} checks it for every other sample. */
class PatternsTest {
  private static final List<String> TEXTS = List.of("", "name-7", "name-", "7");

  @TestFactory
  Stream<DynamicTest> listsThatNoMethodOrConstantHolds() {
    List<String> odd = new ArrayList<>(times(500, i -> "7".repeat(i % 130)));
    odd.addAll(List.of("\n", "\"", "\\u0041", "é😀", "$L", "!" + "a".repeat(300)));
    return Sample.tests(
        List.of(
            Matchers.glob(times(500, i -> "name-" + i), TEXTS).showing("new String[] {"),
            Matchers.wildcard(odd, TEXTS).showing("packed"),
            Matchers.wildcard(times(9_000, i -> "name-" + i), TEXTS),
            Sample.of(
                "@GlobMatch({\"a/\" + \"*\", \"!a/b\"})",
                lookup -> Matchers.checkPatterns(lookup, List.of("a/*", "!a/b")))));
  }
}
