package dev.precast.processor.testing;

import static com.google.common.truth.Truth.assertThat;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A class that a {@link Build} compiled, with its source if it was generated. */
public record Loaded(Class<?> type, String source) {
  /** Calls the public static method that takes these arguments, and throws what it throws. */
  public Object call(String name, Object... arguments) {
    return invoke(method(name, arguments), arguments);
  }

  /** Calls an accessor of an object whose class was compiled in a build. */
  public static Object read(Object owner, String accessor) {
    try {
      Method method = owner.getClass().getMethod(accessor);
      method.setAccessible(true);
      return method.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(accessor, e);
    }
  }

  /** Returns a method that takes one text, for many calls. */
  public Function<CharSequence, Object> finder(String name) {
    Method method = method(name, "");
    return text -> invoke(method, text);
  }

  /** Asserts that {@code pattern()} is {@code REGEX}, built once, with no flags and no groups. */
  public void checkRegex() {
    Pattern pattern = pattern();
    assertThat(pattern()).isSameInstanceAs(pattern);
    assertThat(pattern.flags()).isEqualTo(0);
    assertThat(pattern.matcher("").groupCount()).isEqualTo(0);
    if (hasConstant("REGEX")) {
      assertThat(constant("REGEX")).isEqualTo(pattern.pattern());
    } else {
      assertThat(source.contains("There is no {@code REGEX}")).isTrue();
    }
  }

  private Object invoke(Method method, Object... arguments) {
    try {
      return method.invoke(null, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new AssertionError(method + " failed", e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(method.toString(), e);
    }
  }

  public Method method(String name, Object... arguments) {
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name) && takes(method, arguments)) {
        method.setAccessible(true);
        return method;
      }
    }
    throw new AssertionError(type + " has no method " + name + Arrays.toString(arguments));
  }

  public Object constant(String name) {
    try {
      Field field = type.getField(name);
      field.setAccessible(true);
      return field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  public boolean hasConstant(String name) {
    return Arrays.stream(type.getFields()).anyMatch(field -> field.getName().equals(name));
  }

  public Loaded nested(String name) {
    return Arrays.stream(type.getClasses())
        .filter(each -> each.getSimpleName().equals(name))
        .map(each -> new Loaded(each, ""))
        .findFirst()
        .orElseThrow();
  }

  public boolean matches(CharSequence text) {
    return (Boolean) invoke(method("matches", ""), text);
  }

  public Pattern pattern() {
    return (Pattern) call("pattern");
  }

  private static boolean takes(Method method, Object[] arguments) {
    MethodType boxed = MethodType.methodType(void.class, method.getParameterTypes()).wrap();
    return boxed.parameterCount() == arguments.length
        && IntStream.range(0, arguments.length)
            .allMatch(i -> arguments[i] == null || boxed.parameterType(i).isInstance(arguments[i]));
  }
}
