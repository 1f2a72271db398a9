package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.model.Binding;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * An enum. Both ways are switches, not arrays, so that the enum can use the generated class while
 * it is initialized.
 */
record EnumConversion(PlainCapture field, Binding.Constants constants) implements Conversion {
  /** Keeps a method under the size at which HotSpot stops compiling. */
  private static final int CASES_PER_METHOD = 500;

  @Override
  public CodeBlock read(Site site) {
    return CodeBlock.of("$L($L)", methods("to", this::toConstant), site.result());
  }

  @Override
  public Condition isValid(String value) {
    return Condition.equal(write(value).get(0), "null").negated();
  }

  @Override
  public List<CodeBlock> write(String value) {
    return List.of(CodeBlock.of("$L($L)", methods("spell", this::toValue), value));
  }

  private String methods(String verb, Function<TemplateDraft.Chunk, MethodSpec> method) {
    String wanted = verb + constants.type().simpleName();
    return field
        .template()
        .inChunks(
            List.of(verb, constants), wanted, constants.names().size(), CASES_PER_METHOD, method);
  }

  private MethodSpec toConstant(TemplateDraft.Chunk chunk) {
    CodeBlock owner = TemplateDraft.ownerOf(constants.type());
    List<String> names = constants.names();
    return Method.helper(chunk.name(), "Finds the constant for a value.")
        .parameter(int.class, "index")
        .returns(TemplateDraft.typeOf(constants.type()))
        .body(chunk.switchOn("index", i -> CodeBlock.of("$L.$L", owner, names.get(i)), "index"));
  }

  private MethodSpec toValue(TemplateDraft.Chunk chunk) {
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (constant)");
    Set<String> written = new HashSet<>(constants.names().subList(0, chunk.first()));
    for (int i = chunk.first(); i < chunk.stop(); i++) {
      if (written.add(constants.names().get(i))) {
        code.add(
            "case $L:\n  return $L;\n",
            constants.names().get(i),
            Literals.string(constants.values().get(i)));
      }
    }
    code.add(
        "default:\n  return $L;\n", chunk.rest() == null ? "null" : chunk.rest() + "(constant)");
    return Method.helper(
            chunk.name(), "Returns the first value for a constant, or null if it has none.")
        .parameter(TemplateDraft.typeOf(constants.type()), "constant")
        .returns(String.class)
        .body(code.endControlFlow().build());
  }
}
