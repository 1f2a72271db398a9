package dev.precast.integration;

import java.lang.annotation.Annotation;
import java.lang.annotation.Target;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists what a user's program can name in a type, one line for each fact that it can rely on. */
final class PublicMembers {
  /** Joins an attribute and its default, in a line of their own. */
  static final String DEFAULT = " defaults to ";

  private PublicMembers() {}

  static NavigableSet<String> of(List<Class<?>> types) {
    NavigableSet<String> lines = new TreeSet<>();
    types.stream()
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .flatMap(PublicMembers::linesOf)
        .forEach(lines::add);
    return lines;
  }

  private static Stream<String> linesOf(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(supertype -> supertype != Object.class)
            .map(Type::getTypeName)
            .map(name -> "is " + name);
    Stream<String> members =
        Stream.of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .<Member>flatMap(Stream::of)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .flatMap(PublicMembers::describe);
    Stream<String> annotations = Stream.of(type.getAnnotations()).flatMap(PublicMembers::describe);
    return Stream.of(Stream.of(type.toGenericString()), supertypes, members, annotations)
        .flatMap(facts -> facts)
        .map(fact -> type.getName() + ": " + withoutPackages(fact, type));
  }

  private static Stream<String> describe(Annotation annotation) {
    return annotation instanceof Target target
        ? Stream.of(target.value()).map(place -> "can annotate a " + place)
        : Stream.of(annotation.toString());
  }

  private static Stream<String> describe(Member member) {
    if (member instanceof Field field) {
      return Stream.of(field.toGenericString());
    }
    String signature = ((Executable) member).toGenericString();
    if (member instanceof Method method && method.getDefaultValue() != null) {
      String value = Arrays.deepToString(new Object[] {method.getDefaultValue()});
      return Stream.of(signature, signature + DEFAULT + value);
    }
    return Stream.of(signature);
  }

  private static String withoutPackages(String fact, Class<?> owner) {
    return fact.replace(owner.getName() + ".", "").replaceAll("\\b(?:[a-z]+\\.)+(?=[A-Z])", "");
  }
}
