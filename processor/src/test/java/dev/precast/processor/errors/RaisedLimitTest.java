package dev.precast.processor.errors;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.annotations.BraceExpand;
import dev.precast.processor.model.Model;
import dev.precast.processor.plan.ListPlan;
import dev.precast.processor.plan.Planner;
import dev.precast.processor.read.Readers;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.report.Findings;
import dev.precast.processor.testing.BareType;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Texts;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A {@code limit} above the default holds in every stage, whichever code is generated. */
@Timeout(600)
class RaisedLimitTest {
  @Test
  void forOnePatternAndForAFill() {
    Build build =
        Build.of(
                """
                class T {
                  @BraceExpand(value = "{a..e}{1..1000000}", ignoreCase = true, limit = 5_000_000, accepts = "E7") static final Object braces = null;
                  @FillRange(from = "1", to = "5000000", format = "%8d", limit = 5_000_000) static final Object fill = null;
                }
                """)
            .succeeded();

    assertThat(build.load("TBraces").call("indexOf", "E1000000")).isEqualTo(4_999_999);
    assertThat(build.load("TFill").call("get", 4_999_999)).isEqualTo(" 5000000");
  }

  /** The list is spelled out, and javac would need more heap for that than the tests have. */
  @Test
  void forAListOfManyPatterns() {
    Findings findings = new Findings();
    Model model = Readers.read(manyPatterns(5_000_000), findings);

    assertThat(findings.all()).isEmpty();
    assertThat(((ListPlan) Planner.plan(model)).root().size()).isEqualTo(2_100 * 500);
  }

  @Test
  void andIsTheOneThatARefusalNames() {
    Findings findings = new Findings();

    assertThat(Readers.read(manyPatterns(1_049_999), findings)).isNull();
    assertThat(findings.all().get(0).text())
        .contains("The pattern has 1,050,000 values; the limit is 1,049,999.");
  }

  private static AnnotationUse manyPatterns(int limit) {
    List<String> patterns = Texts.times(2_100, i -> "h" + i + "-{1..500}");
    return BareType.with(BraceExpand.class, Map.of("value", patterns, "limit", limit));
  }
}
