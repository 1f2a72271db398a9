package dev.precast.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * An annotated type, and a check of the class that is generated for it.
 *
 * @param head the declaration up to the type's name
 * @param body what stands between its braces
 */
public record Sample(String head, String body, Consumer<Loaded> check) {
  private static final int PER_BUILD = 200;
  private static final int LONGEST_NAME = 300;

  public static Sample of(String annotation, Consumer<Loaded> check) {
    return new Sample(annotation + " interface", "", check);
  }

  /** Compiles the samples together, and returns a test for each. */
  public static Stream<DynamicTest> tests(List<Sample> samples) {
    return IntStream.iterate(0, from -> from < samples.size(), from -> from + PER_BUILD)
        .boxed()
        .flatMap(
            from ->
                testsOfOneBuild(samples.subList(from, Math.min(samples.size(), from + PER_BUILD))));
  }

  public static Build build(List<Sample> samples) {
    return Build.of(
        8, IntStream.range(0, samples.size()).mapToObj(i -> samples.get(i).file(i)).toList());
  }

  public Sample and(Consumer<Loaded> more) {
    return new Sample(head, body, check.andThen(more));
  }

  /** Also checks that the sample still reaches the branch of the emitters that it is aimed at. */
  public Sample showing(String code) {
    return and(
        lookup ->
            assertWithMessage("the source has %s", code)
                .that(lookup.source().contains(code))
                .isTrue());
  }

  @Override
  public String toString() {
    String text = head + " { " + body + " }";
    return text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) + "..." : text;
  }

  private String file(int number) {
    return "package p; " + head + " S" + number + " { " + body + " }";
  }

  private static Stream<DynamicTest> testsOfOneBuild(List<Sample> samples) {
    Build build = build(samples).succeeded();
    return IntStream.range(0, samples.size())
        .mapToObj(
            i ->
                dynamicTest(
                    samples.get(i).toString(),
                    () -> samples.get(i).run(build.load("p.S" + i + "Lookup"))));
  }

  private void run(Loaded lookup) {
    try {
      check.accept(lookup);
    } catch (AssertionError | RuntimeException e) {
      // Surefire's summary shows only the number of a dynamic test.
      throw new AssertionError(this + "\n" + e.getMessage(), e);
    }
  }
}
