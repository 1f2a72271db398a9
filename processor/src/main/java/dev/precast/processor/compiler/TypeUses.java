package dev.precast.processor.compiler;

import dev.precast.processor.model.JavaType;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.TypeUse;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Describes the compiler's types for the readers. */
final class TypeUses {
  private TypeUses() {}

  static TypeUse of(TypeMirror mirror, Elements elements) {
    TypeKind kind = mirror.getKind();
    if (kind.isPrimitive()) {
      return use(JavaType.Primitive.valueOf(kind.name()), null, List.of());
    }
    if (kind == TypeKind.ARRAY) {
      TypeUse item = of(((ArrayType) mirror).getComponentType(), elements);
      return use(new JavaType.ArrayOf(item.type()), null, List.of(item));
    }
    if (kind == TypeKind.WILDCARD) {
      TypeMirror lower = ((WildcardType) mirror).getSuperBound();
      TypeMirror bound = lower != null ? lower : ((WildcardType) mirror).getExtendsBound();
      TypeUse inner =
          bound == null ? use(JavaType.of(Object.class), null, List.of()) : of(bound, elements);
      return use(new JavaType.Wildcard(inner.type(), lower != null), null, List.of(inner));
    }
    if (kind == TypeKind.DECLARED) {
      DeclaredType declared = (DeclaredType) mirror;
      Declaration type = new ElementDeclaration(declared.asElement(), elements);
      List<TypeUse> parts =
          declared.getTypeArguments().stream().map(each -> of(each, elements)).toList();
      List<JavaType> arguments = parts.stream().map(TypeUse::type).toList();
      TypeMirror enclosing = declared.getEnclosingType();
      if (enclosing.getKind() != TypeKind.DECLARED
          || declared.asElement().getModifiers().contains(Modifier.STATIC)) {
        return use(new JavaType.Named(type.packageName(), type.label(), arguments), type, parts);
      }
      TypeUse outer = of(enclosing, elements);
      JavaType.Named named = (JavaType.Named) outer.type();
      boolean isGeneric = named.outer() != null || !named.arguments().isEmpty();
      return use(
          new JavaType.Named(type.packageName(), type.label(), arguments, isGeneric ? named : null),
          type,
          Stream.concat(parts.stream(), Stream.of(outer)).toList());
    }
    return new TypeUse(
        new JavaType.Named("", mirror.toString(), List.of()),
        null,
        List.of(),
        kind == TypeKind.ERROR);
  }

  /** Returns the name of a type without its arguments and annotations. */
  static String erasureOf(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return erasureOf(((ArrayType) type).getComponentType()) + "[]";
    }
    return type.getKind() == TypeKind.DECLARED
        ? ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString()
        : type.getKind().toString();
  }

  /** Stands for a class literal that names no class. */
  static TypeUse unknown() {
    return new TypeUse(JavaType.of(Object.class), null, List.of(), /* isUnknown= */ true);
  }

  private static TypeUse use(
      JavaType type, @Nullable Declaration declaration, List<TypeUse> parts) {
    return new TypeUse(type, declaration, parts, parts.stream().anyMatch(TypeUse::isUnknown));
  }
}
