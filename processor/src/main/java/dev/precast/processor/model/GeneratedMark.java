package dev.precast.processor.model;

/** How a class file shows that Precast generated it, and from what. */
public final class GeneratedMark {
  /**
   * The annotation on every generated class, nested ones too. It has one name for all, since {@code
   * -Xlint:processing} warns about an annotation that the processor cannot claim by name.
   */
  public static final String ANNOTATION = "dev.precast.annotations.internal.Generated";

  /**
   * The package-private constant that holds {@link Target#origin}. As an element of the annotation,
   * it would cause a warning wherever the class is used without Precast's annotations. Its name
   * gets underscores where it would hide a user's type.
   */
  public static final String ORIGIN_FIELD = "PRECAST_ORIGIN";

  private GeneratedMark() {}
}
