package dev.precast.processor.read;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.FillRange;
import dev.precast.annotations.GlobMatch;
import dev.precast.annotations.RangeRegex;
import dev.precast.processor.model.Model;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.report.Findings;
import dev.precast.processor.testing.BareType;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The reading stage on its own: values in, a model or findings out, and no compiler. */
class ReadersTest {
  private final Findings findings = new Findings();

  @Test
  void joinsBracesInOrder() {
    Model.OfList list =
        (Model.OfList)
            read(BraceExpand.class, Map.of("value", List.of("a{1..2}", "b-c"), "constants", true));

    assertThat(list.target().qualifiedName()).isEqualTo("p.TLookup");
    assertThat(list.constants()).containsExactly("A1", "a1", "A2", "a2", "B_C", "b-c").inOrder();
  }

  @Test
  void formatsAFill() {
    Model.OfList list =
        (Model.OfList)
            read(FillRange.class, Map.of("from", "9", "to", "13", "step", 2, "format", "n%02x"));

    assertThat(list.values().stream()).containsExactly("n09", "n0b", "n0d").inOrder();
  }

  @Test
  void describesARange() {
    Model.OfRange range =
        (Model.OfRange) read(RangeRegex.class, Map.of("min", 9, "max", 1, "step", 3));

    assertThat(range.description()).isEqualTo("a whole number from 3 to 9 in steps of 3");
  }

  @Test
  void findsEverySlipOnItsItem() {
    assertThat(read(GlobMatch.class, Map.of("value", List.of("[a", "b", "{c,d"), "className", "1")))
        .isNull();

    assertThat(places()).containsExactly("className -1", "value 0", "value 2").inOrder();
    assertThat(findings.needLaterRound()).isFalse();
  }

  @Test
  void judgesNothingWhileAValueIsUnknown() {
    assertThat(read(GlobMatch.class, Map.of("value", List.of("[a", AnnotationUse.UNRESOLVED))))
        .isNull();

    assertThat(places()).containsExactly("value 1");
    assertThat(findings.needLaterRound()).isTrue();
  }

  private Model read(Class<? extends Annotation> annotation, Map<String, ?> written) {
    return Readers.read(BareType.with(annotation, written), findings);
  }

  private List<String> places() {
    return findings.all().stream()
        .map(each -> each.location().attribute() + " " + each.location().index())
        .toList();
  }
}
