package dev.precast.benchmarks.validation;

import dev.precast.benchmarks.harness.Jmh;
import dev.precast.benchmarks.harness.Report;
import dev.precast.benchmarks.harness.Rounds;
import dev.precast.benchmarks.validation.Form.Contender;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Checks that both constraints give the expected verdicts, and then times them. */
public final class ValidationRaces {
  /** Hibernate Validator is much code to warm up. */
  private static final int ITERATION_MILLIS = 300;

  private ValidationRaces() {}

  public static void run(Report report) throws IOException, InterruptedException, RunnerException {
    for (boolean valid : List.of(true, false)) {
      for (Form form : Form.values()) {
        report.add(
            new Rounds()
                .add("Precast", timer(form, Contender.PRECAST, valid))
                .add("@Pattern", timer(form, Contender.PATTERN, valid))
                .run((valid ? "Accept " : "Refuse a typo in ") + form.title));
      }
    }
  }

  private static Rounds.Timer timer(Form form, Contender contender, boolean valid) {
    Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
    for (Object bean : form.beans(contender, valid)) {
      if (validator.validate(bean).isEmpty() != valid) {
        throw new IllegalStateException("The wrong verdict for " + bean);
      }
    }
    Map<String, String> parameters =
        Map.of("form", form.name(), "contender", contender.name(), "valid", "" + valid);
    return () -> Jmh.time(ValidationBenchmark.class, parameters, ITERATION_MILLIS);
  }
}
