package dev.precast.processor.read;

import static java.util.Objects.requireNonNull;

import dev.precast.processor.model.Model;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Picks the reader for an annotation. */
public final class Readers {
  static final String PACKAGE = "dev.precast.annotations.";

  private static final Map<String, Function<AnnotationUse, @Nullable Model>> READERS =
      Map.of(
          PACKAGE + "BraceExpand", ListReader::readBraces,
          PACKAGE + "FillRange", ListReader::readFill,
          PACKAGE + "RangeRegex", RangeReader::read,
          PACKAGE + "GlobMatch", MatchReader::readGlob,
          PACKAGE + "WildcardMatch", MatchReader::readWildcard,
          PACKAGE + "PatternSwitch", SwitchReader::read,
          PACKAGE + "When", SwitchReader::checkPlacement,
          PACKAGE + "Otherwise", SwitchReader::checkPlacement);

  private Readers() {}

  public static Set<String> annotationNames() {
    return READERS.keySet();
  }

  /** Returns the lookup to generate, unless the site has to wait or has had errors reported. */
  public static Optional<Model> read(AnnotationUse site) {
    // The values of a @When are its switch's to wait for.
    if (!site.annotationName().equals("When") && !site.resolves()) {
      return Optional.empty();
    }
    Model lookup = requireNonNull(READERS.get(site.spot().annotation())).apply(site);
    return site.isSound() ? Optional.ofNullable(lookup) : Optional.empty();
  }
}
