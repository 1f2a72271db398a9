package dev.precast.processor.read;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.template.CompiledTemplate;
import dev.precast.engine.internal.template.Divider;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.engine.internal.template.TemplateParser;
import dev.precast.engine.internal.template.TemplateSyntax;
import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.model.Component;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Reads {@code @TextTemplate}. */
final class TemplateReader {
  /** No record component can have these names, as its accessor would be a method of Object. */
  private static final Set<String> OBJECT_METHODS =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  /** Keeps the names of all fields together within a constant. */
  private static final int LONGEST_NAME = 200;

  private TemplateReader() {}

  static @Nullable Model read(AnnotationUse use, Findings findings) {
    List<WrittenText> written = PatternSource.require(use, findings);
    if (written.isEmpty()) {
      return null;
    }
    Target target = Targets.of(use, findings);
    String pattern = written.get(0).text();
    Location location = written.get(0).location();
    TemplateSyntax syntax = findings.ask(location, () -> TemplateParser.parse(pattern));
    if (syntax == null || !checkFields(syntax, location, findings)) {
      return null;
    }
    boolean onRecord = use.declaration().kind() == Declaration.Kind.RECORD;
    if (!onRecord && !syntax.fields().isEmpty() && target.simpleName().equals("Fields")) {
      findings.add(AnnotationError.BAD_CLASS_NAME.at(use.locationOf("className"), "Fields"));
    }
    Components binding = new Components(syntax, location, findings);
    List<Component> components = onRecord ? binding.ofRecord(use.declaration()) : binding.usual();
    if (components == null) {
      return null;
    }
    Set<String> ints =
        components.stream()
            .filter(each -> each.kind() == Component.Kind.INT)
            .map(Component::name)
            .collect(Collectors.toSet());
    CompiledTemplate template =
        findings.ask(location, () -> CompiledTemplate.of(syntax.withIntFields(ints)));
    String regex = template == null ? null : findings.ask(location, template::regex);
    if (template == null || regex == null) {
      return null;
    }
    Predicate<String> matches = Divider.of(template)::matches;
    MatchChecks.checkExamples(use, pattern, matches, findings);
    return new Model.OfTemplate(
        target, template, matches, regex, components, onRecord, binding.warnings());
  }

  private static boolean checkFields(TemplateSyntax syntax, Location location, Findings findings) {
    List<TemplateNode.Field> fields = syntax.fields();
    int most = ClassFileLimits.TEMPLATE_FIELDS;
    if (fields.size() > most) {
      Source spot = new Source(syntax.pattern(), fields.get(most).offset());
      findings.add(AnnotationError.TOO_MANY_FIELDS.within(spot, location, fields.size(), most));
      return false;
    }
    boolean sound = true;
    for (TemplateNode.Field field : fields) {
      String name = field.name();
      String objection = objectionTo(name);
      if (objection != null) {
        Source spot = new Source(syntax.pattern(), field.offset() + 1);
        String other = name.length() > LONGEST_NAME ? name.substring(0, 8) : name + "Name";
        findings.add(AnnotationError.BAD_FIELD_NAME.within(spot, location, name, objection, other));
        sound = false;
      }
    }
    return sound;
  }

  private static @Nullable String objectionTo(String name) {
    if (SourceVersion.isKeyword(name)) {
      return "Java reserves the word";
    }
    if (OBJECT_METHODS.contains(name)) {
      return "its accessor would be a method of Object";
    }
    return name.length() > LONGEST_NAME ? "it has more than " + LONGEST_NAME + " characters" : null;
  }
}
