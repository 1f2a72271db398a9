package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.form.TimeElement;
import dev.precast.engine.internal.template.form.TimeForm;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Map;

/** A date or a time. {@link TimeEmitter} writes the code that reads it. */
record TimeConversion(PlainCapture field, TimeForm form) implements Conversion {
  private static final Map<ChronoField, String> GETTERS =
      Map.of(
          ChronoField.YEAR,
          "getYear",
          ChronoField.MONTH_OF_YEAR,
          "getMonthValue",
          ChronoField.DAY_OF_MONTH,
          "getDayOfMonth",
          ChronoField.HOUR_OF_DAY,
          "getHour",
          ChronoField.MINUTE_OF_HOUR,
          "getMinute",
          ChronoField.SECOND_OF_MINUTE,
          "getSecond",
          ChronoField.NANO_OF_SECOND,
          "getNano",
          ChronoField.OFFSET_SECONDS,
          "getOffset().getTotalSeconds");

  @Override
  public CodeBlock read(Site site) {
    Object value = site.result();
    if (form.canFail()) {
      if (!(value instanceof String)) {
        value = site.scope().declare(site.code(), TypeName.get(Object.class), field.name(), value);
      }
      site.require(
          new Condition(
              CodeBlock.of("$L instanceof $T", value, form.type()),
              CodeBlock.of("$L instanceof $T", value, DateTimeException.class)),
          field
              .draft()
              .call(
                  "ParseFaults.noSuchTime",
                  "fault",
                  Literals.string(field.capture().label()),
                  CodeBlock.of("($T) $L", Exception.class, value)));
    }
    return CodeBlock.of("($T) $L", form.type(), value);
  }

  @Override
  public List<CodeBlock> write(String value) {
    String method =
        field.helper(
            "spell",
            name ->
                Method.helper(name, "")
                    .parameter(form.type(), "value")
                    .returns(String.class)
                    .body(spelling()));
    return List.of(CodeBlock.of("$L($L)", method, value));
  }

  private CodeBlock spelling() {
    ClassDraft draft = field.draft();
    CodeBlock.Builder code = CodeBlock.builder();
    String time = form.type() == Instant.class ? "utc" : "value";
    if (form.type() == Instant.class) {
      code.addStatement("$T utc = $L", OffsetDateTime.class, draft.call("Times.inUtc", "value"));
    }
    if (form.hasLimits()) {
      code.beginControlFlow(
              "if (!$L)",
              draft.call(
                  "Times.fitsUnits",
                  time,
                  form.firstYear(),
                  form.lastYear(),
                  Literals.number(form.unit()),
                  form.offsetUnit()))
          .addStatement(
              "throw $L",
              field
                  .template()
                  .refusal(Literals.string(field.capture().label() + form.limits()), "value"))
          .endControlFlow();
    }
    code.addStatement("$1T out = new $1T(40)", StringBuilder.class);
    form.elements().forEach(element -> code.addStatement("$L", append(element, time)));
    return code.addStatement("return out.toString()").build();
  }

  private CodeBlock append(TimeElement element, String time) {
    ClassDraft draft = field.draft();
    if (element instanceof TimeElement.Digits digits) {
      String scaling =
          digits.base() > 0
              ? " - " + digits.base()
              : digits.unit() > 1 ? " / " + digits.unit() : "";
      return draft.call(
          "Times.appendPart",
          "out",
          CodeBlock.of("$L$L", get(time, digits.field()), scaling),
          digits.width(),
          Literals.character(digits.pad()));
    }
    if (element instanceof TimeElement.Offset offset) {
      return draft.call(
          "Times.appendOffset",
          "out",
          get(time, ChronoField.OFFSET_SECONDS),
          !offset.zulu().isEmpty(),
          offset.step(),
          offset.written());
    }
    if (element instanceof TimeElement.Seconds) {
      return draft.call("Times.appendSeconds", "out", time);
    }
    if (element instanceof TimeElement.Word word && word.field() != null) {
      return CodeBlock.of(
          "out.append($L.get($L$L))",
          TimeEmitter.namesOf(draft, word),
          get(time, word.field()),
          word.field() == ChronoField.AMPM_OF_DAY ? "" : " - 1");
    }
    String text =
        element instanceof TimeElement.Word word
            ? word.names().get(0)
            : ((TimeElement.Gap) element).written();
    return CodeBlock.of(
        "out.append($L)",
        text.length() == 1 ? Literals.character(text.charAt(0)) : Literals.string(text));
  }

  private static CodeBlock get(String time, ChronoField part) {
    String getter = GETTERS.get(part);
    return getter != null
        ? CodeBlock.of("$L.$L()", time, getter)
        : CodeBlock.of("$L.get($T.$L)", time, ChronoField.class, part.name());
  }
}
