package dev.precast.processor.testing;

import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.TypeUse;
import dev.precast.processor.report.Location;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A top-level type {@code p.T} that no compiler has seen, to give to a reader. */
public final class BareType implements Declaration {
  private BareType() {}

  /** Returns an annotation on the type, with its defaults for what is not {@code written}. */
  public static AnnotationUse with(Class<? extends Annotation> annotation, Map<String, ?> written) {
    Map<String, List<Object>> values = new LinkedHashMap<>();
    for (Method attribute : annotation.getDeclaredMethods()) {
      String name = attribute.getName();
      Object value = written.containsKey(name) ? written.get(name) : attribute.getDefaultValue();
      Object items = value instanceof Object[] array ? List.of(array) : value;
      values.put(name, items instanceof List<?> list ? List.copyOf(list) : List.of(value));
    }
    return new AnnotationUse(
        new BareType(), new Location("", "p.T", "", annotation.getName()), values);
  }

  @Override
  public Kind kind() {
    return Kind.OTHER_TYPE;
  }

  @Override
  public String simpleName() {
    return "T";
  }

  @Override
  public String packageName() {
    return "p";
  }

  @Override
  public boolean isPublic() {
    return false;
  }

  @Override
  public boolean isPrivate() {
    return false;
  }

  @Override
  public boolean isStatic() {
    return false;
  }

  @Override
  public boolean isFinal() {
    return false;
  }

  @Override
  public boolean isAbstract() {
    return false;
  }

  @Override
  public List<Declaration> thrown() {
    return List.of();
  }

  @Override
  public List<Declaration> ownMembers() {
    return List.of();
  }

  @Override
  public List<Declaration> placesOfComponent() {
    return List.of();
  }

  @Override
  public boolean isDeprecated() {
    return false;
  }

  @Override
  public Optional<Declaration> outer() {
    return Optional.empty();
  }

  @Override
  public List<Declaration> enumConstants() {
    return List.of();
  }

  @Override
  public List<Declaration> parameters() {
    return List.of();
  }

  @Override
  public boolean hasTypeParameters() {
    return false;
  }

  @Override
  public List<Declaration> supertypes() {
    return List.of();
  }

  @Override
  public List<TypeUse> permittedTypes() {
    return List.of();
  }

  @Override
  public List<Declaration> membersNamed(String name) {
    return List.of();
  }

  @Override
  public TypeUse type() {
    return new TypeUse(asType(), this, List.of(), /* isUnknown= */ false);
  }

  @Override
  public Optional<TypeUse> converter() {
    return Optional.empty();
  }

  @Override
  public Optional<Object> constantValue() {
    return Optional.empty();
  }

  @Override
  public boolean canSee(String qualifiedName) {
    return false;
  }

  @Override
  public Optional<AnnotationUse> annotation(String qualifiedName) {
    return Optional.empty();
  }
}
