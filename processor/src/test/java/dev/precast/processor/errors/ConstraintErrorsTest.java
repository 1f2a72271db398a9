package dev.precast.processor.errors;

import dev.precast.processor.testing.Slip;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What goes wrong without Bean Validation. The integration tests have the real one. */
class ConstraintErrorsTest {
  @TestFactory
  Stream<DynamicTest> aBadNameIsRefused() {
    return Slip.tests(
        Stream.of("a.B", "@Valid", "class", "record", "java", " ", "9")
            .map(
                name ->
                    new Slip(
                        "@RangeRegex(constraint = »\"" + name + "\") interface T {}",
                        """
                        [PrecastBadClassName] T: "%s" cannot be the name of the generated class.
                        Set constraint to a Java identifier without a package, such as "ValidPort".
                        """
                            .formatted(name)))
            .toList());
  }

  @TestFactory
  Stream<DynamicTest> everyAnnotationAsksForTheApi() {
    return Slip.tests(
        Stream.of(
                "@BraceExpand(value = \"a\", ",
                "@FillRange(from = \"a\", to = \"b\", ",
                "@RangeRegex(",
                "@DecimalRegex(",
                "@TextTemplate(value = \"{a}\", ",
                "@GlobMatch(value = \"a\", ",
                "@WildcardMatch(value = \"a\", ")
            .map(
                start ->
                    new Slip(
                        start + "constraint = »\"Sound\") interface T {}",
                        "[PrecastNoValidationApi] T: The constraint Sound needs Bean Validation…"))
            .toList());
  }
}
