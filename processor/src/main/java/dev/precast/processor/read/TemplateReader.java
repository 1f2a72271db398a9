package dev.precast.processor.read;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.template.compile.CompiledTemplate;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Resolver;
import dev.precast.engine.match.PatternException;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.WrittenText;
import dev.precast.processor.read.template.Creators;
import dev.precast.processor.read.template.Definitions;
import dev.precast.processor.read.template.RecordBinder;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads {@code @TextTemplate}. */
final class TemplateReader {
  private TemplateReader() {}

  static @Nullable Model read(AnnotationUse written, Findings findings) {
    AnnotationUse use =
        Creators.isAskedFor(written) ? Creators.resolve(written, findings) : written;
    return use == null ? null : readResolved(use, findings);
  }

  private static @Nullable Model readResolved(AnnotationUse use, Findings findings) {
    boolean isChoice = Definitions.isChoice(use);
    List<WrittenText> written = isChoice ? List.of() : PatternSource.require(use, findings);
    if (!isChoice && written.isEmpty()) {
      return null;
    }
    Location location = isChoice ? use.location() : written.get(0).location();
    boolean isTyped = isChoice || Creators.isAskedFor(use);
    Definitions definitions = new Definitions(location, findings);
    Definition definition =
        isTyped
            ? definitions.of(use)
            : Definition.of(written.get(0).text(), Definitions.optionsOf(use), Map.of());
    boolean isDefined = !findings.hasErrors();
    Target target = Targets.of(use, findings);
    Node root = isDefined ? findings.ask(location, () -> Resolver.resolve(definition)) : null;
    if (root == null) {
      return null;
    }
    boolean hasValues = !(root instanceof Node.Struct struct) || !struct.fields().isEmpty();
    boolean searches = use.flag("search");
    RecordBinder binder =
        new RecordBinder(use.declaration(), target, definitions, location, findings);
    if (isTyped) {
      binder.bind(root, hasValues);
    } else {
      binder.bindFields((Node.Struct) root);
      if (hasValues && target.simpleName().equals("Fields")) {
        findings.add(AnnotationError.BAD_CLASS_NAME.at(use.locationOf("className"), "Fields"));
      }
    }
    CompiledTemplate template =
        findings.hasErrors()
            ? null
            : findings.ask(location, () -> CompiledTemplate.of(definition, root));
    if (template != null && searches) {
      findings.ask(location, template::checkSearchable);
    }
    boolean hasConstraint = ConstraintReader.isAskedFor(use);
    boolean hasClass =
        searches || hasConstraint || !use.string("className").isEmpty() || !isMember(use);
    String regex = template == null || !hasClass ? null : regexOf(template, location, findings);
    if (template == null || findings.hasErrors()) {
      return null;
    }
    Predicate<String> matches = Automaton.of(List.of(template.rule()))::matches;
    MatchChecks.checkExamples(use, definition.pattern(), matches, findings);

    MatchChecks.checkConstant(use, definition.pattern(), matches, findings, regex);
    return !hasClass
        ? null
        : new Model.OfTemplate(
            target,
            template,
            matches,
            regex,
            binder.types,
            hasValues,
            searches,
            hasConstraint && hasValues && (isTyped || binder.types.canFail()));
  }

  /** Whether the template is read through the class of a sealed interface. */
  private static boolean isMember(AnnotationUse use) {
    Declaration type = Creators.ownerOf(use.declaration());
    return !type.isField()
        && !Definitions.isChoice(use)
        && type.supertypes().stream()
            .flatMap(each -> each.annotation(Definitions.ANNOTATION).stream())
            .anyMatch(Definitions::isChoice)
        && Definitions.alternativeOf(type)
            .filter(own -> own.location().equals(use.location()))
            .isPresent();
  }

  /** Returns null after an error, or if the class has to do without a regex. */
  private static @Nullable String regexOf(
      CompiledTemplate template, Location location, Findings findings) {
    try {
      return template.regex();
    } catch (PatternException refusal) {
      Finding finding = Finding.of(refusal, location);
      if (!finding.is(TemplateError.NO_REGEX)) {
        findings.add(finding);
      }
      return null;
    }
  }
}
