package dev.precast.processor.emit.template;

import dev.precast.engine.internal.template.steps.FormatPlan;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.RegexMembers;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.plan.TemplatePlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes the class for {@code @TextTemplate}. */
public final class TemplateEmitter {
  private static final int FIELDS_DOCUMENTED = 20;

  private TemplateEmitter() {}

  public static ClassDraft emit(TemplatePlan plan) {
    ClassDraft draft = new ClassDraft(plan.target(), describe(plan));
    TemplateDraft template = new TemplateDraft(plan, draft);
    suppressWarnings(plan, draft);
    ParseEmitter parsing = new ParseEmitter(template);
    parsing.add();
    FormatPlan writing = plan.writing();
    if (writing != null) {

      new FormatEmitter(template, writing).add();
      if (plan.root() instanceof Node.Struct struct
          && plan.types().shapeOf(struct).holder() == TemplateTypes.Holder.FIELDS) {
        draft.add(new FieldsClassEmitter(template, struct).type());
      }
    }
    if (plan.searches()) {
      new SearchEmitter(template, parsing).add();
    }
    if (plan.regex() != null) {
      RegexMembers.addPortable(draft, plan.regex());
    }
    return draft;
  }

  private static void suppressWarnings(TemplatePlan plan, ClassDraft draft) {
    draft.suppressWarnings(plan.types().warnings());
    if (plan.types().classes().stream().anyMatch(TemplateDraft::canBeObscured)) {
      draft.suppressWarnings(List.of("static"));
    }
    if (plan.types().captures().stream().anyMatch(each -> each.body() instanceof Node.Repetition)) {
      draft.suppressWarnings(List.of("unchecked"));
    }
    draft.allowNulls();
  }

  private static String[] describe(TemplatePlan plan) {
    List<String> paragraphs = new ArrayList<>();
    String verbs =
        !plan.hasValues() ? "Matches" : plan.writing() == null ? "Reads" : "Reads and writes";
    Optional<String> lack =
        plan.types()
            .whyUnwritable()
            .map(why -> "There is no {@code format}, as " + Javadoc.prose(why) + ".");
    if (plan.root() instanceof Node.Struct struct) {
      Optional<String> opaque = plan.types().shapeOf(struct).whyOpaque();
      if (lack.isEmpty() && opaque.isPresent()) {
        lack =
            Optional.of(
                "{@code format} takes only the fields, as " + Javadoc.prose(opaque.get()) + ".");
      }
      List<TemplateTypes.Component> components = plan.types().shapeOf(struct).components();
      paragraphs.add(verbs + " texts of the form " + Javadoc.code(struct.source().pattern()) + ".");
      List<String> sentences = new ArrayList<>();
      for (TemplateTypes.Component each : components.stream().limit(FIELDS_DOCUMENTED).toList()) {
        sentences.add(
            Javadoc.code(each.field().name()) + " is " + FieldsClassEmitter.describe(each) + ".");
      }
      paragraphs.add(String.join(" ", sentences));
      if (components.size() > FIELDS_DOCUMENTED) {
        paragraphs.add((components.size() - FIELDS_DOCUMENTED) + " more fields follow.");
      }
    } else {
      List<String> patterns =
          ((Node.Union) plan.root())
              .members().stream().map(each -> each.source().pattern()).toList();
      paragraphs.add(verbs + " texts of the forms " + Javadoc.enumerate(patterns) + ".");
    }
    paragraphs.add(Javadoc.samples(plan.samples().accepted(), plan.samples().rejected()));
    lack.ifPresent(paragraphs::add);
    if (plan.steps() == null && plan.hasValues()) {
      paragraphs.add(
          (plan.obstacle().isEmpty()
                  ? "The template has too many parts or choices for straight code"
                  : "No character tells where " + Javadoc.code(plan.obstacle()) + " ends")
              + ", so an automaton runs over the text and back. That takes linear time, but allocates working memory.");
    }
    paragraphs.add(
        plan.regex() != null
            ? RegexMembers.absenceNote(plan.regex())
            : "There is no {@code REGEX} and no {@code pattern()}: each regex for this template would be too long, or could take exponential time.");
    return paragraphs.toArray(String[]::new);
  }
}
