package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.steps.FormatPlan;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.automaton.PassEmitter;
import dev.precast.processor.emit.text.RegexMembers;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.plan.TemplatePlan;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.template.ReadPlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;

/** Writes the class for {@code @TextTemplate}. */
public final class TemplateEmitter {
  private static final int FIELDS_DOCUMENTED = 20;

  private TemplateEmitter() {}

  public static ClassDraft emit(TemplatePlan plan) {
    ClassDraft draft = new ClassDraft(plan.target(), describe(plan));
    TemplateDraft template = new TemplateDraft(plan, draft);
    suppressWarnings(plan, draft);
    addMatches(template);
    FormatPlan writing = plan.writing();
    if (writing != null) {
      new ParseEmitter(template).add();
      new FormatEmitter(template, writing).add();
      if (plan.root() instanceof Node.Struct struct
          && plan.types().shapeOf(struct).holder() == TemplateTypes.Holder.FIELDS) {
        draft.add(new FieldsClassEmitter(template, struct).type());
      }
    }
    if (plan.searches()) {
      new SearchEmitter(template).add();
    }
    if (plan.regex() != null) {
      RegexMembers.addPortable(draft, plan.regex());
    }
    return draft;
  }

  private static void suppressWarnings(TemplatePlan plan, ClassDraft draft) {
    List<String> suppressed = new ArrayList<>(plan.types().warnings());
    if (plan.types().classes().stream().anyMatch(TemplateDraft::canBeObscured)) {
      suppressed.add("static");
    }
    if (plan.nfa() != null) {
      // Null stands for an absent field and for a mismatch, and java.base has no @Nullable to say
      // so. Eclipse warns about a name that it does not know, unless "all" stands beside it.
      suppressed.addAll(List.of("NullAway", "all"));
    }
    if (!suppressed.isEmpty()) {
      draft.suppressWarnings(suppressed.toArray(String[]::new));
    }
  }

  private static void addMatches(TemplateDraft template) {
    CodeBlock body;
    if (template.plan.reading() instanceof ReadPlan.General general) {
      CodeBlock outcome =
          new PassEmitter(template.draft)
              .addConstant(general.whole(), "Its outcome is 1 for a text that matches.");
      body = CodeBlock.of("return $L == $L;\n", outcome, Passes.MATCH);
    } else {
      body =
          new StepMethods(template, (ReadPlan.BySteps) template.plan.reading())
              .wholeText(/* reads= */ false);
    }
    template.draft.add(
        Method.api("matches", "Tests a text, in time linear in its length.")
            .text()
            .returns(boolean.class, "whether the whole text matches")
            .body(body));
  }

  private static String[] describe(TemplatePlan plan) {
    List<String> paragraphs = new ArrayList<>();
    if (plan.root() instanceof Node.Struct struct) {
      List<TemplateTypes.Component> components = plan.types().shapeOf(struct).components();
      paragraphs.add(
          (components.isEmpty() ? "Matches" : "Reads and writes")
              + " texts of the form "
              + Javadoc.code(struct.source().pattern())
              + ".");
      components.stream()
          .limit(FIELDS_DOCUMENTED)
          .forEach(
              each ->
                  paragraphs.add(
                      Javadoc.code(each.field().name())
                          + " is "
                          + FieldsClassEmitter.describe(each)
                          + "."));
      if (components.size() > FIELDS_DOCUMENTED) {
        paragraphs.add((components.size() - FIELDS_DOCUMENTED) + " more fields follow.");
      }
    } else {
      List<String> patterns =
          ((Node.Union) plan.root())
              .members().stream().map(each -> each.source().pattern()).toList();
      paragraphs.add("Reads and writes texts of the forms " + Javadoc.enumerate(patterns) + ".");
    }
    paragraphs.add(Javadoc.samples(plan.samples().accepted(), plan.samples().rejected()));
    if (plan.reading() instanceof ReadPlan.General && plan.writing() != null) {
      paragraphs.add(
          "To find the fields, {@code parse} and {@code find} run an automaton over the text and back."
              + " That takes linear time, but allocates working memory.");
    }
    paragraphs.add(
        plan.regex() != null
            ? RegexMembers.absenceNote(plan.regex())
            : "There is no {@code REGEX} and no {@code pattern()}: each regex for this template would be too long, or could take exponential time.");
    return paragraphs.toArray(String[]::new);
  }
}
