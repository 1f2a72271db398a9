package dev.precast.processor.model;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The text of a generated class, which imports even the classes of {@code java.lang}. */
public record JavaSource(Target target, String text, GeneratedMark mark) {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import java\\.lang\\.(\\w+);\n");

  /** Keeps only those of these imports for which the package has a class of the same name. */
  public JavaSource withoutNeedlessImports(Predicate<String> hasClass) {
    String shorter =
        IMPORT
            .matcher(text)
            .replaceAll(
                line ->
                    hasClass.test(target.beside(line.group(1), "").qualifiedName()) ? "$0" : "");
    return new JavaSource(target, shorter, mark);
  }
}
