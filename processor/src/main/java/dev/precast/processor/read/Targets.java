package dev.precast.processor.read;

import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.model.Target;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.WrittenText;
import dev.precast.processor.read.template.Creators;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Names the class that an annotation generates. */
final class Targets {
  /** Legal for variables but not for types, or in the way of qualified names. */
  private static final Set<String> RESERVED =
      Set.of("var", "yield", "record", "sealed", "permits", "java");

  /** Leaves room for a nested class and ".class" in the 255 bytes of a file name. */
  private static final int LONGEST_NAME = 230;

  private Targets() {}

  static Target of(AnnotationUse use, Findings findings) {
    Declaration annotated = use.declaration();
    String name =
        use.string("className").isEmpty() ? usualName(annotated) : use.string("className");
    if (!isClassName(name)) {
      findings.add(AnnotationError.BAD_CLASS_NAME.at(use.locationOf("className"), name));
    }
    boolean isPublic = annotated.isPublic() && Creators.ownerOf(annotated).isPublic();
    return new Target(annotated.packageName(), name, isPublic, annotated.label())
        .withExamples(examples(use, "accepts"), examples(use, "rejects"));
  }

  /** A switch has no such attributes. */
  private static List<String> examples(AnnotationUse use, String attribute) {
    return use.values().containsKey(attribute)
        ? use.texts(attribute).stream().map(WrittenText::text).toList()
        : List.of();
  }

  private static String usualName(Declaration annotated) {
    return annotated.isField()
            || (annotated.kind() == Declaration.Kind.METHOD
                && !Creators.makesItsOwnClass(annotated))
        ? annotated.outer().orElseThrow().label().replace(".", "")
            + upperCamel(annotated.simpleName())
        : Creators.ownerOf(annotated).label().replace(".", "") + "Lookup";
  }

  /** Turns both {@code HTTP_PORT} and {@code httpPort} into {@code HttpPort}. */
  private static String upperCamel(String field) {
    StringBuilder name = new StringBuilder();
    for (String word : field.split("_", -1)) {
      if (!word.isEmpty()) {
        int first = word.codePointAt(0);
        String rest = word.substring(Character.charCount(first));
        boolean shouted = word.codePoints().noneMatch(Character::isLowerCase);
        name.appendCodePoint(Character.toUpperCase(first));
        name.append(shouted ? rest.toLowerCase(Locale.ROOT) : rest);
      }
    }
    return name.toString();
  }

  static boolean isClassName(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !RESERVED.contains(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable)
        && ClassFileLimits.bytesOf(name) <= LONGEST_NAME;
  }
}
