package dev.precast.engine.testing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.match.PatternException;
import org.junit.jupiter.api.function.Executable;

/** Assertions on a {@link PatternException}. */
public final class Refusals {
  private Refusals() {}

  /** Asserts the offset and the whole message, given as a text block. */
  public static void assertRefused(Executable call, int offset, String message) {
    PatternException refusal = assertThrows(PatternException.class, call);
    assertThat(refusal).hasMessageThat().isEqualTo(message.stripTrailing());
    assertThat(refusal.offset()).isEqualTo(offset);
  }

  /** Returns the first line of the message with which {@code call} is refused. */
  public static String headlineOf(Executable call) {
    return assertThrows(PatternException.class, call).getMessage().lines().findFirst().get();
  }
}
