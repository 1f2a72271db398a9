package dev.precast.processor.report;

/**
 * An annotation, or one value in it, held by name so that it outlives a round.
 *
 * @param module the name of the module, or empty
 * @param member the annotated field, the key of a method or a parameter, or empty if the type
 *     itself is annotated
 * @param annotation its qualified name
 * @param attribute empty for the annotation as a whole
 * @param index the position in an array value, or {@link #WHOLE_VALUE}
 */
public record Location(
    String module, String type, String member, String annotation, String attribute, int index) {
  public static final int WHOLE_VALUE = -1;

  /** Locates an annotation as a whole. */
  public Location(String module, String type, String member, String annotation) {
    this(module, type, member, annotation, "", WHOLE_VALUE);
  }

  public Location at(String attribute, int index) {
    return new Location(module, type, member, annotation, attribute, index);
  }

  public String annotationSimpleName() {
    return annotation.substring(annotation.lastIndexOf('.') + 1);
  }
}
