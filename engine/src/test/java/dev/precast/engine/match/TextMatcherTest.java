package dev.precast.engine.match;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.range.NumberRange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextMatcherTest {
  private static final TextMatcher SMALL = NumberRange.of(1, 3);
  private static final TextMatcher EVEN = Braces.parse("{2,4}");
  private static final List<String> TEXTS = List.of("5", "4", "3", "2", "3");

  @Test
  void combinesAsAPredicate() {
    assertThat(TEXTS.stream().filter(SMALL)).containsExactly("3", "2", "3").inOrder();
    assertThat(SMALL.and(EVEN).filter(TEXTS)).containsExactly("2");
    assertThat(SMALL.or(EVEN).filter(TEXTS)).containsExactly("4", "3", "2", "3").inOrder();
    assertThat(SMALL.negate().filter(TEXTS)).containsExactly("5", "4").inOrder();
  }

  @Test
  void combinationsShortCircuit() {
    List<CharSequence> asked = new ArrayList<>();
    assertThat(SMALL.and(asked::add).matches("4")).isFalse();
    assertThat(SMALL.or(asked::add).matches("1")).isTrue();
    assertThat(asked).isEmpty();
  }

  @Test
  void filterKeysKeepsOrderAndNullValues() {
    Map<String, String> map = new LinkedHashMap<>();
    map.put("3", "three");
    map.put("9", "nine");
    map.put("1", null);

    Map<String, String> small = SMALL.filterKeys(map);
    map.clear();

    assertThat(small).containsExactly("3", "three", "1", null).inOrder();
    assertThrows(UnsupportedOperationException.class, small::clear);
  }

  @Test
  void splitsByAKey() {
    TextMatcher.Split<Integer> split = SMALL.split(List.of(9, 3, 0, 1), n -> "" + n);

    assertThat(split.matched()).containsExactly(3, 1).inOrder();
    assertThat(split.rest()).containsExactly(9, 0).inOrder();
    assertThrows(UnsupportedOperationException.class, split.rest()::clear);
  }

  @Test
  void mapMatchedIsLazyAndLeavesTheRestInPlace() {
    Stream<Integer> endless = Stream.iterate(0, n -> n + 1);
    assertThat(EVEN.<Integer>mapMatched(endless, n -> "" + n, n -> -n).limit(6))
        .containsExactly(0, 1, -2, 3, -4, 5)
        .inOrder();
  }

  @Test
  void listsAndRangesHaveNoWildcards() {
    assertThat(SMALL.wildcardCount()).isEqualTo(0);
    assertThat(Braces.parse("{*,?}").wildcardCount()).isEqualTo(0);
  }

  @Test
  void nullIsRefusedEvenWithNothingToDo() {
    assertThrows(NullPointerException.class, () -> SMALL.and(null));
    assertThrows(NullPointerException.class, () -> SMALL.or(null));
    assertThrows(NullPointerException.class, () -> SMALL.split(List.of(), null));
    assertThrows(NullPointerException.class, () -> SMALL.mapMatched(Stream.of(), null, x -> x));
    assertThrows(NullPointerException.class, () -> SMALL.mapMatched(Stream.of(), x -> "", null));
  }
}
