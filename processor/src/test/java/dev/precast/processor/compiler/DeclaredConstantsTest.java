package dev.precast.processor.compiler;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Showcase;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What is read from a generated source, against what javac makes of it. */
class DeclaredConstantsTest {
  @Test
  void theConstantsAreThoseOfTheCompiledClass() throws IllegalAccessException {
    Build build =
        Build.of(
                Showcase.SOURCE,
                """
                class Awkward {
                  @RangeRegex(min = Long.MIN_VALUE, max = Long.MAX_VALUE) static final Object widest = null;
                  @RangeRegex(min = Integer.MIN_VALUE, max = -1) static final Object negative = null;
                  @WildcardMatch("\\"// + \\"\\t\\0011é$1\\\\\\\\u0041*") static final Object escapes = null;
                  @BraceExpand(value = "{size,regex,a;b}", constants = true) static final Object names = null;
                }
                """)
            .succeeded();

    assertThat(build.sources()).containsKey("AwkwardEscapes");
    for (Map.Entry<String, String> source : build.sources().entrySet()) {
      assertWithMessage("constants of %s", source.getKey())
          .that(DeclaredConstants.in(source.getValue()))
          .containsExactlyElementsIn(constantsOf(build.load(source.getKey()).type()));
    }
  }

  private static Set<String> constantsOf(Class<?> type) throws IllegalAccessException {
    Set<String> constants = new HashSet<>();
    for (Field field : type.getFields()) {
      field.setAccessible(true);
      constants.add(field.getName() + "=" + field.get(null));
    }
    for (Class<?> nested : type.getClasses()) {
      constants.addAll(constantsOf(nested));
    }
    return constants;
  }
}
