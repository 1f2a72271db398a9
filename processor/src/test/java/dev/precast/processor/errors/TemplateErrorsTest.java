package dev.precast.processor.errors;

import dev.precast.processor.testing.Slip;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The whole text of the errors for a template that does not fit its Java side. */
class TemplateErrorsTest {
  @TestFactory
  Stream<DynamicTest> eachSlipGetsOneError() {
    return Slip.tests(
        List.of(
            new Slip(
                "@TextTemplate(»\"/{package}\") interface T {}",
                """
                [PrecastBadFieldName] T: package cannot be the name of a field: Java reserves the word.
                    /{package}
                      ^
                Give the field another name, such as packageName.
                """),
            new Slip(
                "@TextTemplate(»\"{hashCode}\") interface T {}",
                "[PrecastBadFieldName] T: hashCode cannot be the name of a field: its accessor…"),
            new Slip(
                "@TextTemplate(»\"{" + "n".repeat(201) + "}\") interface T {}",
                "[PrecastBadFieldName]…"),
            new Slip(
                "@TextTemplate(»\"{db:0..3}{,.{month:1..12}}\") record T(int db, int mon) {}",
                """
                [PrecastWrongComponents] T: The parameters (db, mon) are not the fields of the template.
                    {db:0..3}{,.{month:1..12}}
                                ^
                Declare them as (int db, Integer month).
                """),
            new Slip(
                "@TextTemplate(»\"db{,.{month:1..12}}\") record T(int month) {}",
                """
                [PrecastWrongComponentType] T: The parameter month is int, which does not fit an optional field that is a whole number from 1 to 12.
                    db{,.{month:1..12}}
                         ^
                Declare it as Integer, Long or String.
                """),
            new Slip(
                "@TextTemplate(»\"{n:3000000000..}\") record T(int n) {}",
                "[PrecastWrongComponentType] T: The parameter n is int…"),
            new Slip(
                "@TextTemplate(»\"{x:0..1;scale=2}\") record T(int x) {}",
                "[PrecastWrongComponentType] T: The parameter x is int…"),
            new Slip(
                "@TextTemplate(»\"{id:*}\") record T(E id) { enum E { A } }",
                "[PrecastWrongComponentType] T: The parameter id is T.E…"),
            new Slip(
                "@TextTemplate(»\"/{zone:eu,us-1}\") record T(E zone) { enum E { EU } }",
                """
                [PrecastMissingConstant] T: The enum T.E has no constant US_1 for the value "us-1" of the field zone.
                    /{zone:eu,us-1}
                     ^
                Add the constant US_1, or name one, as in us-1=NAME, or declare zone as String.
                """),
            new Slip(
                "@TextTemplate(»\"{a:1..99}{b:1..99}\") record T(int a, int b) {}",
                "[PrecastAmbiguousTemplate] T: The text \"111\"…"),
            new Slip(
                "@TextTemplate(value = \"{n:1..}\", accepts = »\"2147483648\") record T(int n) {}",
                "[PrecastNotAccepted]…"),
            new Slip(
                "@TextTemplate(value = \"{n:1..9}\", className = »\"Fields\") interface T {}",
                "[PrecastBadClassName]…"),
            new Slip("»@TextTemplate interface T {}", "[PrecastNoPattern]…")));
  }
}
