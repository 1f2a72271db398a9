package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules that start alike share states, and finding those must take linear work. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class IgnoreCostTest {
  @ParameterizedTest
  @ValueSource(strings = {"a", "?", "a?"})
  void rulesWithALongCommonStart(String unit) {
    String start = unit.repeat(30_000);
    String text = IntStream.range(0, 5).mapToObj(i -> start + i).collect(joining("\n"));

    IgnoreRules rules = parseWithin(500, text);

    assertThat(rules.ignores(start.replace('?', 'x') + 3)).isTrue();
    assertThat(rules.ignores(start.replace('?', 'x') + 5)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "?", "a?"})
  void rulesThatPartOneByOne(String unit) {
    String text = IntStream.range(1, 600).mapToObj(i -> unit.repeat(i) + 0).collect(joining("\n"));

    IgnoreRules rules = parseWithin(1_500, text);

    assertThat(rules.ignores(unit.replace('?', 'x').repeat(599) + 0)).isTrue();
    assertThat(rules.ignores(unit.replace('?', 'x').repeat(600) + 0)).isFalse();
  }

  private static IgnoreRules parseWithin(long bytesPerChar, String text) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    IgnoreRules rules = IgnoreRules.parse(text);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(allocated / text.length()).isLessThan(bytesPerChar);
    return rules;
  }
}
