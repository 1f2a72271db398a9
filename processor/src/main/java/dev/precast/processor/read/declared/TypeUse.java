package dev.precast.processor.read.declared;

import dev.precast.processor.model.JavaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A type where the user's source names it.
 *
 * @param declaration null unless it is a class that is known in this round
 * @param parts its type arguments and the class that it is an inner class of, the item of an array,
 *     or the bound of a wildcard
 * @param isUnknown whether it or one of its parts does not exist, or not yet
 */
public record TypeUse(
    JavaType type, @Nullable Declaration declaration, List<TypeUse> parts, boolean isUnknown) {
  /** Whether it is this generic class, and not raw. */
  public boolean isGeneric(Class<?> generic) {
    return type.is(generic) && !parts.isEmpty();
  }

  /** Returns {@code List<T>} for {@code List<? extends T>}, as Kotlin declares a parameter. */
  public TypeUse withoutUpperBounds() {
    if (type instanceof JavaType.Wildcard wildcard
        && !wildcard.isLowerBound()
        && !wildcard.bound().is(Object.class)) {
      return parts.get(0).withoutUpperBounds();
    }
    for (Class<?> container : List.of(List.class, Map.class, Optional.class)) {
      if (isGeneric(container)) {
        List<TypeUse> inside = parts.stream().map(TypeUse::withoutUpperBounds).toList();
        return new TypeUse(
            JavaType.of(container, inside.stream().map(TypeUse::type).toArray(JavaType[]::new)),
            declaration,
            inside,
            isUnknown);
      }
    }
    return this;
  }
}
