package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;

/**
 * A type that its own parser or a converter reads. Each argument has exactly the type of the method
 * that was chosen, so that no overload is called in its place.
 */
record ParsedConversion(PlainCapture field, Binding.Parsed binding) implements Conversion {
  @Override
  public boolean needsLookup() {
    return false;
  }

  @Override
  public CodeBlock read(Site site) {
    TypeName type = TemplateDraft.typeOf(binding.type());
    CodeBlock call = CodeBlock.of("$L($L, fault)", field.helper("to", this::reader), site.region());
    String value = site.scope().declare(site.code(), type.box(), field.name(), call);
    site.require(Condition.equal(value, "null").negated(), null);
    return type.isPrimitive() ? CodeBlock.of("($T) $L", type, value) : CodeBlock.of("$L", value);
  }

  private MethodSpec reader(String name) {
    CodeBlock label = Literals.string(field.capture().label());
    return Method.helper(
            name, "Converts the text of " + Javadoc.code(field.name()) + ", or returns null.")
        .span()
        .parameter(Object[].class, "fault")
        .returns(TemplateDraft.typeOf(binding.type()).box())
        .body(
            """
            $T found = $L;
            try {
              return $L;
            } catch ($T e) {
              $L;
              return null;
            }
            """,
            textType(),
            PlainCapture.textOf(Region.PARAMETERS),
            checkedParse(),
            Exception.class,
            field.draft().call("ParseFaults.notParsed", "fault", label, "found", "e"));
  }

  @Override
  public List<CodeBlock> write(String value) {
    return List.of(CodeBlock.of("$L($L)", field.helper("spell", this::writer), value));
  }

  private MethodSpec writer(String name) {
    JavaType formatted = binding.formatted();
    return Method.helper(name, "Writes a value of " + Javadoc.code(field.name()) + ".")
        .parameter(TemplateDraft.typeOf(formatted != null ? formatted : binding.type()), "value")
        .returns(String.class)
        .body(formatted != null ? byConverter() : byToString());
  }

  /** Returns the method that parses, as messages name it. */
  private String parser() {
    return binding.owner().simpleName() + "." + binding.method();
  }

  private CodeBlock byConverter() {
    String rule = "a value that " + binding.owner().simpleName() + ".format can write";
    return CodeBlock.builder()
        .addStatement("$T text", String.class)
        .beginControlFlow("try")
        .addStatement("text = $L.format(value)", TemplateDraft.ownerOf(binding.owner()))
        .nextControlFlow("catch ($T e)", Exception.class)
        .addStatement(
            "throw new $T($S, e)",
            IllegalArgumentException.class,
            field.capture().label() + " must be " + rule + ".")
        .endControlFlow()
        .add(checkText())
        .addStatement("return text")
        .build();
  }

  private CodeBlock byToString() {
    String rule = " must be a value that " + parser() + " reads back from its text";
    CodeBlock refusal =
        field.template().refusal(Literals.string(field.capture().label() + rule), "text");
    CodeBlock.Builder code = CodeBlock.builder();
    code.add(declareText()).add(checkText());
    code.addStatement("$T found = text", textType());
    code.addStatement("$T other = null", Exception.class);
    code.beginControlFlow("try")
        .beginControlFlow("if (value.equals($L))", parse())
        .addStatement("return text")
        .endControlFlow()
        .nextControlFlow("catch ($T e)", Exception.class)
        .addStatement("other = e")
        .endControlFlow();
    return code.addStatement("$T refusal = $L", IllegalArgumentException.class, refusal)
        .addStatement("refusal.initCause(other)")
        .addStatement("throw refusal")
        .build();
  }

  private CodeBlock declareText() {
    if (binding.form() == Binding.Form.LANGUAGE_TAG) {
      return CodeBlock.of("$T text = value.toLanguageTag();\n", String.class);
    }
    CodeBlock.Builder code =
        CodeBlock.builder().addStatement("$1T text = $1T.valueOf(value)", String.class);
    if (binding.form().name().startsWith("ISO_")) {
      code.beginControlFlow("if (value.getSecond() == 0 && value.getNano() == 0)")
          .addStatement(
              "$T withSeconds = $T.$L.format(value)",
              String.class,
              DateTimeFormatter.class,
              binding.form())
          .addStatement("text = $L ? withSeconds : text", field.isText("withSeconds").holds())
          .endControlFlow();
    }
    return code.build();
  }

  private CodeBlock checkText() {
    CodeBlock isText = field.isText("text").fails();

    return CodeBlock.builder()
        .beginControlFlow(
            binding.formatted() == null ? "if ($L)" : "if (text == null || $L)", isText)
        .addStatement("throw $L", field.refusal("text"))
        .endControlFlow()
        .build();
  }

  private CodeBlock checkedParse() {
    if (binding.form() == Binding.Form.CANONICAL) {
      return CodeBlock.of(
          "$L($L, found)",
          field.draft().helper("checkCanonical", ParsedConversion::checkCanonical),
          parse());
    }
    return binding.owner().packageName().startsWith("java.")
        ? parse()
        : CodeBlock.of(
            "$T.requireNonNull($L, $S)", Objects.class, parse(), parser() + " returned null");
  }

  private static MethodSpec checkCanonical(String name) {
    return Method.helper(
            name, "Refuses the other texts that a UUID is made from, such as 1-1-1-1-1.")
        .parameter(UUID.class, "value")
        .parameter(String.class, "text")
        .returns(UUID.class)
        .body(
            """
          if (!value.toString().equalsIgnoreCase(text)) {
            throw new $T("Not 8-4-4-4-12 hex digits");
          }
          return value;
          """,
            IllegalArgumentException.class);
  }

  private CodeBlock parse() {
    if (binding.form() == Binding.Form.LANGUAGE_TAG) {
      return CodeBlock.of("new $T().setLanguageTag(found).build()", Locale.Builder.class);
    }
    return CodeBlock.of("$L.$L(found)", TemplateDraft.ownerOf(binding.owner()), binding.method());
  }

  private Class<?> textType() {
    return binding.takesCharSequence() ? CharSequence.class : String.class;
  }
}
