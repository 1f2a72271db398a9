package dev.precast.benchmarks.validation;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Times a whole call of {@code Validator.validate}. The beans are shuffled before every pass. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class ValidationBenchmark {
  @Param("PORT")
  public String form;

  @Param("PRECAST")
  public String contender;

  @Param("true")
  public boolean valid;

  private final Random random = new Random(2);
  private final Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
  private List<Object> beans;

  @Setup(Level.Trial)
  public void build() {
    beans = new ArrayList<>(Form.valueOf(form).beans(Form.Contender.valueOf(contender), valid));
  }

  @Setup(Level.Invocation)
  public void shuffle() {
    Collections.shuffle(beans, random);
  }

  @Benchmark
  @OperationsPerInvocation(Form.INPUTS)
  public void validate(Blackhole results) {
    for (int i = 0; i < beans.size(); i++) {
      results.consume(validator.validate(beans.get(i)));
    }
  }
}
