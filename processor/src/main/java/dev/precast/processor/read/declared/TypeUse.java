package dev.precast.processor.read.declared;

import dev.precast.processor.model.JavaType;
import java.util.List;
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
}
