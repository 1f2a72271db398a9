package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code list()} behaves as an unmodifiable list of all values does. */
class ListViewTest {
  private static final Build BUILD =
      Build.of(
              """
              @BraceExpand("a{1..9}") interface Array {}
              @BraceExpand("a{1..999}") interface Computed {}
              @BraceExpand({"a{1..600}", "a{300..900}"}) interface Repeats {}
              @BraceExpand(value = "{a,A}{1..999}", ignoreCase = true) interface Twins {}
              @BraceExpand(value = {"A{1..600}", "a{1..600}"}, ignoreCase = true) interface Union {}
              @BraceExpand("a{000001..900000}") interface Large {}
              @BraceExpand(value = "{a,b}{000001..400000}", ignoreCase = true) interface LargeInAnyCase {}
              """)
          .succeeded();

  @ParameterizedTest
  @ValueSource(strings = {"Array", "Computed", "Repeats", "Twins", "Union"})
  void isLikeACopy(String name) throws IOException {
    Loaded lookup = BUILD.load(name + "Lookup");
    List<?> view = (List<?>) lookup.call("list");
    List<String> copy =
        Collections.unmodifiableList(Arrays.asList((String[]) lookup.call("values")));

    assertThat(view).isInstanceOf(RandomAccess.class);
    assertThat(view.equals(copy) && copy.equals(view)).isTrue();
    assertThat(view.hashCode()).isEqualTo(copy.hashCode());
    assertThat(view.subList(2, 5)).isEqualTo(copy.subList(2, 5));
    assertThat(serialized(view)).isEqualTo(serialized(copy));
    for (Object item : Arrays.asList("a5", "A5", "a400", "a0", null, 5, CharBuffer.wrap("a5"))) {
      assertThat(view.indexOf(item)).isEqualTo(copy.indexOf(item));
      assertThat(view.lastIndexOf(item)).isEqualTo(copy.lastIndexOf(item));
      assertThat(view.contains(item)).isEqualTo(copy.contains(item));
    }
    assertThrows(IndexOutOfBoundsException.class, () -> view.get(view.size()));
    assertThrows(UnsupportedOperationException.class, () -> view.remove("absent"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Large", "LargeInAnyCase"})
  void doesNotBuildEveryValue(String name) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Loaded lookup = BUILD.load(name + "Lookup");
    long before = thread.getCurrentThreadAllocatedBytes();

    List<?> view = (List<?>) lookup.call("list");
    int index = view.indexOf("a400000");
    boolean hasOtherCase = view.contains("A000001");

    // Loading the view's class takes some. All values would take 40 MB.
    assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(2_000_000);
    assertThat(index).isEqualTo(399_999);
    assertThat(hasOtherCase).isFalse();
  }

  private static byte[] serialized(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }
}
