package dev.precast.processor.emit.template;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.processor.emit.automaton.PassEmitter;
import dev.precast.processor.emit.text.RegexMembers;
import dev.precast.processor.plan.TemplatePlan;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.template.Borders;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes the class for {@code @TextTemplate}. */
public final class TemplateEmitter {
  private static final int FIELDS_DOCUMENTED = 20;

  private final TemplatePlan plan;
  private final TemplateDraft template;
  private final ClassDraft draft;
  private final PassEmitter passes;
  private final FormEmitter forms;
  private final FaultEmitter faults;

  private TemplateEmitter(TemplatePlan plan) {
    this.plan = plan;
    this.draft = new ClassDraft(plan.target(), describe(plan));
    this.template = new TemplateDraft(plan, draft);
    this.passes = new PassEmitter(draft);
    this.forms = new FormEmitter(template, passes);
    this.faults = new FaultEmitter(template);
  }

  public static ClassDraft emit(TemplatePlan plan) {
    TemplateEmitter emitter = new TemplateEmitter(plan);
    List<String> suppressed = new ArrayList<>(plan.warnings());
    if (!plan.components().isEmpty()) {
      // Null stands for an absent field and for a mismatch, and java.base has no @Nullable to say
      // so. Eclipse warns about a name that it does not know, unless "all" stands beside it.
      suppressed.addAll(List.of("NullAway", "all"));
    }
    if (!suppressed.isEmpty()) {
      emitter.draft.suppressWarnings(suppressed.toArray(String[]::new));
    }
    emitter.addMatches();
    if (!plan.components().isEmpty()) {
      emitter.addParsing();
      new FormatEmitter(emitter.template, emitter.forms, emitter.faults).add();
      if (!plan.onRecord()) {
        emitter.draft.add(new FieldsClassEmitter(emitter.template).type());
      }
    }
    RegexMembers.addPortable(emitter.draft, plan.regex());
    return emitter.draft;
  }

  private void addMatches() {
    CodeBlock body;
    if (plan.borders() instanceof Borders.General general) {
      CodeBlock outcome =
          passes.addConstant(general.whole(), "Its outcome is 1 for a text that matches.");
      body = CodeBlock.of("return $L == $L;\n", outcome, Passes.MATCH);
    } else {
      body = new CutEmitter(template, forms, null).body((Borders.Straight) plan.borders());
    }
    draft.add(
        Method.api("matches", "Tests a text, in time linear in its length.")
            .text()
            .returns(boolean.class, "whether the whole text matches")
            .body(body));
  }

  private void addParsing() {
    draft.add(
        Method.api("parse", "Reads the fields of a text.")
            .parameter(CharSequence.class, "text", "the text to read")
            .returns(template.fieldsType, "its fields")
            .mayThrow(
                IllegalArgumentException.class,
                "if it does not match; the message names the field or the position")
            .body("return read(text, /* quiet= */ false);\n"));
    draft.add(
        Method.api("find", "Reads the fields of a text, without throwing for other text.")
            .parameter(CharSequence.class, "text", "the text to read, which must match as a whole")
            .returns(
                ParameterizedTypeName.get(ClassName.get(Optional.class), template.fieldsType),
                "its fields, or empty if it does not match")
            .body("return $T.ofNullable(read(text, /* quiet= */ true));\n", Optional.class));
    draft.addFirst(
        Method.helper("read", "Divides a text into its fields.")
            .parameter(CharSequence.class, "text", "the text to read")
            .parameter(
                boolean.class,
                faults.quiet(),
                "whether to return null for a mismatch, and not to throw")
            .returns(template.fieldsType, "its fields, or null")
            .body(
                plan.borders() instanceof Borders.General general
                    ? new DividerEmitter(template, forms, faults).body(general)
                    : new CutEmitter(template, forms, faults)
                        .body((Borders.Straight) plan.borders())));
  }

  private static String[] describe(TemplatePlan plan) {
    List<TemplateNode.Field> fields = plan.syntax().fields();
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        (fields.isEmpty() ? "Matches" : "Reads and writes")
            + " texts of the form "
            + Javadoc.code(plan.syntax().pattern())
            + ".");
    for (TemplateNode.Field field : fields.subList(0, Math.min(FIELDS_DOCUMENTED, fields.size()))) {
      paragraphs.add(
          Javadoc.code(field.name())
              + " is "
              + FieldsClassEmitter.describe(field, plan.componentOf(field))
              + ".");
    }
    if (fields.size() > FIELDS_DOCUMENTED) {
      paragraphs.add((fields.size() - FIELDS_DOCUMENTED) + " more fields follow.");
    }
    paragraphs.add(Javadoc.samples(plan.samples().accepted(), plan.samples().rejected()));
    if (plan.borders() instanceof Borders.General && !fields.isEmpty()) {
      paragraphs.add(
          "To find the fields, {@code parse} and {@code find} follow all ways through the template at"
              + " once. That takes linear time, but allocates working memory.");
    }
    paragraphs.add(RegexMembers.absenceNote(plan.regex()));
    return paragraphs.toArray(String[]::new);
  }
}
