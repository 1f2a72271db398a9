package dev.precast.processor.read;

import dev.precast.processor.model.Lookup;
import java.util.Optional;
import java.util.Set;

/** Picks the reader for an annotation. */
public final class Readers {
  static final String PACKAGE = "dev.precast.annotations.";

  private Readers() {}

  public static Set<String> annotationNames() {
    return Set.of(PACKAGE + "BraceExpand", PACKAGE + "FillRange", PACKAGE + "RangeRegex");
  }

  /** Returns the lookup to generate, unless the site has to wait or has had errors reported. */
  public static Optional<Lookup> read(Site site) {
    if (!site.resolves()) {
      return Optional.empty();
    }
    Lookup lookup =
        switch (site.annotationName()) {
          case "BraceExpand" -> ListReader.readBraces(site);
          case "FillRange" -> ListReader.readFill(site);
          case "RangeRegex" -> RangeReader.read(site);
          default -> throw new IllegalArgumentException(site.annotationName());
        };
    return site.isSound() ? Optional.ofNullable(lookup) : Optional.empty();
  }
}
