package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.form.TimeElement;
import dev.precast.engine.internal.template.form.TimeForm;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes the methods that find the end of a date or a time, and that read one. The second finds all
 * borders first, so that no part has to test for room.
 */
final class TimeEmitter {
  private static final Map<ChronoField, String> VARIABLES =
      Map.of(
          ChronoField.YEAR, "year",
          ChronoField.MONTH_OF_YEAR, "month",
          ChronoField.DAY_OF_MONTH, "day",
          ChronoField.DAY_OF_WEEK, "weekday",
          ChronoField.HOUR_OF_DAY, "hour",
          ChronoField.CLOCK_HOUR_OF_AMPM, "hour",
          ChronoField.AMPM_OF_DAY, "half",
          ChronoField.MINUTE_OF_HOUR, "minute",
          ChronoField.SECOND_OF_MINUTE, "second",
          ChronoField.NANO_OF_SECOND, "fraction");

  private final ClassDraft draft;
  private final TimeForm form;
  private final Scope scope = new Scope();
  private final CodeBlock.Builder code = CodeBlock.builder();
  private final List<Position> borders = new ArrayList<>(List.of(Position.of("start")));
  private final List<Condition> tests = new ArrayList<>();

  /** An expression for the value of each field that has been read. */
  private final Map<ChronoField, String> values = new EnumMap<>(ChronoField.class);

  private TimeEmitter(ClassDraft draft, TimeForm form) {
    this.draft = draft;
    this.form = form;
    for (TimeElement element : form.elements()) {
      Position at = last();
      borders.add(
          element.width() > 0
              ? at.plus(element.width())
              : Position.of(
                  scope.declare(code, TypeName.INT, nameOf(element) + "End", skip(element, at))));
    }
  }

  static CodeBlock skip(ClassDraft draft, TimeForm form, String owner, Region region) {
    String method =
        draft.helper(
            List.of("skip", form),
            "skip" + owner,
            name -> {
              TimeEmitter emitter = new TimeEmitter(draft, form);
              emitter.code.addStatement("return $T.min($L, end)", Math.class, emitter.last());
              return Method.helper(name, "").span().returns(int.class).body(emitter.code.build());
            });
    return CodeBlock.of("$L($L)", method, region);
  }

  static CodeBlock read(
      ClassDraft draft, TimeForm form, String owner, Region region, String builds) {
    String summary =
        "Returns null for a mismatch. If it builds, it returns the value"
            + (form.canFail() ? ", or why there is none." : ".");
    String method =
        draft.helper(
            List.of("read", form),
            "read" + owner,
            name ->
                Method.helper(name, summary)
                    .span()
                    .parameter(boolean.class, "builds")
                    .returns(Object.class)
                    .body(new TimeEmitter(draft, form).reading()));
    return CodeBlock.of("$L($L, $L)", method, region, builds);
  }

  static String namesOf(ClassDraft draft, TimeElement.Word word) {
    return draft.helperConstant(
        word.names(),
        nameOf(word).toUpperCase(Locale.ROOT) + "_NAMES",
        ParameterizedTypeName.get(List.class, String.class),
        "",
        () ->
            CodeBlock.of(
                "$T.asList($>$>$Z$L$<$<)",
                Arrays.class,
                word.names().stream().map(Literals::string).collect(CodeBlock.joining(",$W"))));
  }

  private static String nameOf(TimeElement element) {
    ChronoField field =
        element instanceof TimeElement.Word word
            ? word.field()
            : element instanceof TimeElement.Digits digits ? digits.field() : null;
    return field != null
        ? requireNonNull(VARIABLES.get(field))
        : element.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  private Position last() {
    return borders.get(borders.size() - 1);
  }

  private CodeBlock skip(TimeElement element, Position at) {
    Region rest = new Region(at, Position.of("end"));
    if (element instanceof TimeElement.Word word) {
      return draft.call("Times.skipName", rest, namesOf(draft, word), word.anyCase());
    }
    if (element instanceof TimeElement.Digits digits) {
      return draft.call("Times.skipPart", rest, digits.reserved());
    }
    return element instanceof TimeElement.Offset offset
        ? draft.call("Times.skipOffset", rest, offset.step(), offset.most())
        : draft.call(
            element instanceof TimeElement.Gap ? "Times.skipGap" : "Times.skipSeconds", rest);
  }

  private CodeBlock reading() {
    require(Condition.equal(last(), "end"));
    for (int i = 0; i < form.elements().size(); i++) {
      read(form.elements().get(i), new Region(borders.get(i), borders.get(i + 1)));
    }
    if (form.isExact()) {
      tests.add(Condition.ofCall(draft.call("Times.hasDay", "year", "month", "day")));
    }
    require(tests.stream().reduce(Condition::and).orElseThrow());
    if (!form.canFail()) {
      return code.addStatement("return builds ? $L : text", value()).build();
    }
    return code.beginControlFlow("try")
        .addStatement("return builds ? $L : text", value())
        .nextControlFlow("catch ($T e)", DateTimeException.class)
        .addStatement("return e")
        .endControlFlow()
        .build();
  }

  private void require(Condition condition) {
    code.add(TemplateDraft.unless(condition, "return null"));
  }

  private void read(TimeElement element, Region region) {
    String name = nameOf(element);
    if (element instanceof TimeElement.Digits digits) {
      code.addStatement("int $L = $L", name, numberIn(digits, region));
      tests.add(Condition.atLeast(name, digits.min()));
      tests.addAll(digits.isFull() ? List.of() : List.of(Condition.atMost(name, digits.max())));
      values.put(
          digits.field(),
          digits.base() > 0
              ? digits.base() + " + " + name
              : digits.unit() > 1 ? name + " * " + digits.unit() : name);
    } else if (element instanceof TimeElement.Word word && word.field() != null) {
      code.addStatement("int $L = $L", name, indexIn(word, region));
      tests.add(Condition.atLeast(name, 0));
      values.put(word.field(), word.first() > 0 ? name + " + 1" : name);
    } else if (element instanceof TimeElement.Word word) {
      tests.add(isText(word, region));
    } else if (element instanceof TimeElement.Offset offset) {
      CodeBlock zulu = Literals.string(offset.zulu());
      CodeBlock call = draft.call("Times.readOffset", region, zulu, offset.step(), offset.least());
      code.addStatement("int offset = $L", call);
      tests.add(Condition.equal(name, CodeBlock.of("$T.MIN_VALUE", Integer.class)).negated());
    } else if (element instanceof TimeElement.Seconds seconds) {
      code.addStatement("long nanos = $L", draft.call("Times.readSeconds", region));
      tests.add(
          seconds.isOptional()
              ? Condition.atLeast("nanos", 0)
              : Condition.atLeast("nanos", 0).and(region.hasRoomFor(1)));
      values.put(ChronoField.SECOND_OF_MINUTE, "(int) (nanos / 1_000_000_000)");
      values.put(ChronoField.NANO_OF_SECOND, "(int) (nanos % 1_000_000_000)");
    } else if (!((TimeElement.Gap) element).isOptional()) {
      tests.add(region.hasRoomFor(1));
    }
  }

  private CodeBlock numberIn(TimeElement.Digits digits, Region region) {
    Position from = region.from();
    if (digits.width() == 4) {
      return CodeBlock.of(
          "100 * $L + $L",
          draft.call("Times.twoDigits", "text", from),
          draft.call("Times.twoDigits", "text", from.plus(2)));
    }
    Object first =
        digits.pad() == ' '
            ? "text.charAt(" + from + ") == ' ' ? " + from.plus(1) + " : " + from
            : from;
    return digits.width() == 2 && digits.pad() == '0'
        ? draft.call("Times.twoDigits", "text", from)
        : draft.call("Times.readPart", "text", first, region.to());
  }

  private CodeBlock indexIn(TimeElement.Word word, Region region) {
    return draft.call("Times.nameAt", region, namesOf(draft, word), word.anyCase());
  }

  private Condition isText(TimeElement.Word word, Region region) {
    String text = word.names().get(0);
    boolean hasCases = word.anyCase() && text.matches("(?s).*[A-Za-z].*");
    if (text.length() > 1) {
      return hasCases
          ? Condition.atLeast(indexIn(word, region), 0)
          : Condition.ofCall(draft.call("Spans.startsWith", region, Literals.string(text)));
    }
    String found = "text.charAt(" + region.from() + ")";
    return Condition.equal(
        hasCases ? "(" + found + " | 0x20)" : found,
        Literals.character(hasCases ? text.charAt(0) | 0x20 : text.charAt(0)));
  }

  private CodeBlock value() {
    String yearAndMonth = valueOf(ChronoField.YEAR) + ", " + valueOf(ChronoField.MONTH_OF_YEAR);
    return switch (form.kind()) {
      case MONTH_DAY ->
          CodeBlock.of("$T.of($L, day)", form.type(), valueOf(ChronoField.MONTH_OF_YEAR));
      case YEAR_MONTH -> CodeBlock.of("$T.of($L)", form.type(), yearAndMonth);
      case DATE -> date(yearAndMonth);
      case TIME -> time();
      case DATE_TIME -> CodeBlock.of("$T.of($Z$L,$W$L)", form.type(), date(yearAndMonth), time());
      case OFFSET_DATE_TIME, INSTANT ->
          CodeBlock.of(
              "$T.of($Z$L,$W$L,$W$T.ofTotalSeconds(offset))$L",
              OffsetDateTime.class,
              date(yearAndMonth),
              time(),
              ZoneOffset.class,
              form.type() == Instant.class ? ".toInstant()" : "");
    };
  }

  private CodeBlock date(String yearAndMonth) {
    CodeBlock date = CodeBlock.of("$T.of($L, day)", LocalDate.class, yearAndMonth);
    return values.containsKey(ChronoField.DAY_OF_WEEK)
        ? draft.call("Times.onWeekday", date, "weekday")
        : date;
  }

  private CodeBlock time() {
    return CodeBlock.of(
        "$T.of($L, $L,$W$L, $L)",
        LocalTime.class,
        values.getOrDefault(ChronoField.HOUR_OF_DAY, "hour % 12 + 12 * half"),
        valueOf(ChronoField.MINUTE_OF_HOUR),
        valueOf(ChronoField.SECOND_OF_MINUTE),
        valueOf(ChronoField.NANO_OF_SECOND));
  }

  private String valueOf(ChronoField field) {
    return values.getOrDefault(field, "0");
  }
}
