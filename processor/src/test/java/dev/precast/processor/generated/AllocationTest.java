package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.management.ThreadMXBean;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Showcase;
import dev.precast.processor.testing.Texts;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts allocated bytes, over too few calls for escape analysis to hide any. */
class AllocationTest {
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final Build BUILD =
      Build.of(
          Showcase.SOURCE,
          "package demo; @TextTemplate(\"{name}-{n:1..99}.{ext:[a-z.]}\") interface Archive {}",
          "package demo; @WildcardMatch({\"*a????????\", \"!*b?????????\", \"*c???????\"}) interface Tables {}",
          "package demo; @TextTemplate(\"{id:UUID}/{day:LocalDate}/{x:double}/{y:float}/{ns:..;leadingZeros;separator=,}\") interface Typed {}",
          "package demo; @TextTemplate(value = \"{key:[a-z];except=no} = {s:0..59.9;scale=1;width=2}\", ignoreCase = true, lenientSpaces = true) interface Lenient {}");

  @ParameterizedTest
  @CsvSource({
    "ByDigitLoop,   matches,         8080",
    "ByDecimalInLong, matches,       -52.520008",
    "ByDecimalDigits, matches,       12345678901234567890.5",
    "ByComparisons, indexOf,         POST",
    "ByPerfectHash, indexOf,         db-08.example.com",
    "ByPerfectHash, matches,         db-08.example.com",
    "ByProduct,     indexOf,         id-\u212a399",
    "ByFixedLayout, indexOf,         SKU-K0399",
    "ByFill,        indexOf,         bucket-0AF",
    "ByPathShapes,  matches,         ./src/é/😀/A.kt",
    "ByPathShapes,  couldMatchBelow, src/é/😀",
    "ByLastNames,   matches,         a/reports/b/run-😀1-c.xml",
    "ByLastNames,   couldMatchBelow, a/reports",
    "ByIndex,       matches,         ./a/build/keep.log",
    "ByTextShapes,  matches,         www.example.com",
    "ByFixedCuts,   matches,         db1.orders_07",
    "ByScannedCuts, matches,         https://a.example:8080/😀",
    "ArchiveLookup, matches,         a-1-22.tar.gz",
    "ByTable,       of,              img/😀.png",
    "TypedLookup,   matches,         '123e4567-e89b-12d3-a456-426614174000/2024-02-29/1.2345678901234567890123e-300/.5/007,-1'",
    "LenientLookup, matches,         'Key  =03.5'",
    "TablesLookup,  matches,         xxa12345678",
  })
  void searchesAllocateNothing(String name, String method, String example) throws Throwable {
    assertWithMessage("bytes").that(bytesFor(name, method, example)).isEqualTo(0);
  }

  @Test
  void theCounterCounts() throws Throwable {
    MethodHandle copy =
        MethodHandles.lookup()
            .findConstructor(
                StringBuilder.class, MethodType.methodType(void.class, CharSequence.class));

    assertThat(bytesFor(copy, "abc")).isGreaterThan(0);
  }

  /**
   * An Optional and the two ints of the fields, each with its header. The near misses cost nothing.
   */
  @Test
  void findAllocatesOnlyItsResult() throws Throwable {
    String example = "db1.orders_07";
    long matches =
        Texts.withNearMisses(List.of(example)).stream()
            .flatMap(text -> Texts.forms(text).stream())
            .filter(BUILD.load("demo.ByFixedCuts")::matches)
            .count();
    assertThat(bytesFor("ByFixedCuts", "find", example)).isAtMost(48 * matches);
  }

  private static long bytesFor(String name, String method, String example) throws Throwable {
    return bytesFor(
        MethodHandles.lookup().unreflect(BUILD.load("demo." + name).method(method, "")), example);
  }

  /** Returns the least of three passes, since the first ones load classes. */
  private static long bytesFor(MethodHandle method, String example) throws Throwable {
    MethodHandle handle = method.asType(MethodType.methodType(void.class, CharSequence.class));
    CharSequence[] texts =
        Texts.withNearMisses(List.of(example)).stream()
            .flatMap(text -> Texts.forms(text).stream())
            .toArray(CharSequence[]::new);
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < 3; pass++) {
      long before = THREAD.getCurrentThreadAllocatedBytes();
      for (CharSequence text : texts) {
        handle.invokeExact(text);
      }
      least = Math.min(least, THREAD.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}
