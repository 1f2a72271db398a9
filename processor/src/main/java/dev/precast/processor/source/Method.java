package dev.precast.processor.source;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import javax.lang.model.element.Modifier;

/** Builds a method. Doclint wants a meaning for each part of one that is not private. */
public final class Method {
  private final MethodSpec.Builder spec;
  private final String summary;
  private final CodeBlock.Builder tags = CodeBlock.builder();

  private Method(MethodSpec.Builder spec, String summary) {
    this.spec = spec;
    this.summary = summary;
  }

  /** Starts a public static method. */
  public static Method api(String name, String summary) {
    return new Method(MethodSpec.methodBuilder(name).addModifiers(PUBLIC, STATIC), summary);
  }

  /** Starts a private static method, whose summary is empty if its name says it all. */
  public static Method helper(String name, String summary) {
    return new Method(MethodSpec.methodBuilder(name).addModifiers(PRIVATE, STATIC), summary);
  }

  /** Starts a method of a private nested class. */
  public static Method instance(String name, String summary) {
    return new Method(MethodSpec.methodBuilder(name), summary);
  }

  /** Starts the constructor of a private nested class. */
  public static Method constructor(String summary) {
    return new Method(MethodSpec.constructorBuilder(), summary);
  }

  public Method parameter(Class<?> type, String name) {
    return parameter(TypeName.get(type), name);
  }

  public Method parameter(TypeName type, String name) {
    spec.addParameter(type, name);
    return this;
  }

  public Method parameter(Class<?> type, String name, String meaning) {
    return parameter(TypeName.get(type), name, meaning);
  }

  public Method parameter(TypeName type, String name, String meaning) {
    return parameter(type, name).tag("@param " + name + " " + meaning);
  }

  public Method access(Modifier access) {
    spec.addModifiers(access);
    return this;
  }

  /** Marks the method as the implementation of one in an interface. */
  public Method overrides() {
    spec.addAnnotation(Override.class);
    return access(PUBLIC);
  }

  /** Ends the method without a body, for an interface. */
  public MethodSpec declaration() {
    spec.addModifiers(PUBLIC, Modifier.ABSTRACT);
    return body("");
  }

  /** Ends the method as an attribute of an annotation. */
  public MethodSpec attribute(CodeBlock defaultValue) {
    spec.defaultValue(defaultValue);
    return declaration();
  }

  /** Adds the parameter {@code text}. */
  public Method text() {
    return parameter(CharSequence.class, "text", "the text to test");
  }

  /** Adds the parameters {@code text}, {@code start} and {@code end}. */
  public Method span() {
    return text()
        .parameter(int.class, "start", "the index of the first character")
        .parameter(int.class, "end", "the index after the last character");
  }

  public Method returns(Class<?> type) {
    return returns(TypeName.get(type));
  }

  public Method returns(TypeName type) {
    spec.returns(type);
    return this;
  }

  public Method returns(Class<?> type, String meaning) {
    return returns(TypeName.get(type), meaning);
  }

  public Method returns(TypeName type, String meaning) {
    return returns(type).tag("@return " + meaning);
  }

  public Method mayThrow(Class<? extends RuntimeException> type, String condition) {
    // As a type, so that it is qualified where one of the user's has its name.
    tags.add("@throws $T $L\n", type, condition);
    return this;
  }

  public MethodSpec body(String format, Object... arguments) {
    return body(CodeBlock.of(format, arguments));
  }

  public MethodSpec body(CodeBlock code) {
    if (!summary.isEmpty()) {
      spec.addJavadoc("$L", Javadoc.fill(summary));
    }
    if (!tags.isEmpty() && !spec.build().modifiers().contains(PRIVATE)) {
      spec.addJavadoc("$L", tags.build());
    }
    return spec.addCode(code).build();
  }

  private Method tag(String line) {
    tags.add("$L", Javadoc.fill(line));
    return this;
  }
}
