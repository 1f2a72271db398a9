package dev.precast.benchmarks.template;

import dev.precast.annotations.TextTemplate;
import dev.precast.benchmarks.template.Task.Contender;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;

/**
 * Types that have a parser in the JDK. A spoiled text has the wrong length, which the peers check
 * first, so that their exceptions are not timed.
 */
final class JdkTypes {
  private static final int UUID_LENGTH = 36;
  private static final int DATE_LENGTH = 10;

  @TextTemplate(value = "{id}", className = "KeyLookup")
  record Key(UUID id) {}

  @TextTemplate(value = "{day}", className = "DeadlineLookup")
  record Deadline(LocalDate day) {}

  private JdkTypes() {}

  static Task<String> findUuid() {
    return new Task<>(
        random -> text(random, new UUID(random.nextLong(), random.nextLong())),
        List.of(
            new Contender<>("Precast", KeyLookup::find),
            new Contender<>("JDK parser", JdkTypes::key)));
  }

  static Task<String> findDate() {
    return new Task<>(
        random -> text(random, LocalDate.ofEpochDay(random.nextInt(-25_000, 45_000))),
        List.of(
            new Contender<>("Precast", DeadlineLookup::find),
            new Contender<>("JDK parser", JdkTypes::deadline)));
  }

  private static String text(Random random, Object value) {
    StringBuilder text = new StringBuilder(value.toString());
    if (Samples.isSpoiled(random)) {
      text.deleteCharAt(random.nextInt(text.length()));
    }
    return text.toString();
  }

  private static Optional<Key> key(String text) {
    try {
      return text.length() == UUID_LENGTH
          ? Optional.of(new Key(UUID.fromString(text)))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static Optional<Deadline> deadline(String text) {
    try {
      return text.length() == DATE_LENGTH
          ? Optional.of(new Deadline(LocalDate.parse(text)))
          : Optional.empty();
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
