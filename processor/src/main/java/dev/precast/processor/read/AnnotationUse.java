package dev.precast.processor.read;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.match.PatternException;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Location;
import dev.precast.processor.report.Reporter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** One annotation in one round: its values, and the way to report on them. */
public final class AnnotationUse {
  /** A string from the annotation, with the place that an error about it belongs on. */
  record Item(String text, Location spot) {}

  private static final String UNRESOLVED = "<error>";

  private final Location spot;
  private final Elements elements;
  private final Reporter reporter;
  private final boolean lastRound;
  private final Element element;
  private final int earlierErrors;
  private final Map<String, AnnotationValue> values = new LinkedHashMap<>();
  private boolean waiting;
  private boolean uncheckedConstant;

  public AnnotationUse(Location spot, Elements elements, Reporter reporter, boolean lastRound) {
    this(spot, spot.element(elements), elements, reporter, lastRound);
  }

  private AnnotationUse(
      Location spot, Element element, Elements elements, Reporter reporter, boolean lastRound) {
    this.spot = spot;
    this.element = element;
    this.elements = elements;
    this.reporter = reporter;
    this.lastRound = lastRound;
    this.earlierErrors = reporter.count();
    AnnotationMirror mirror = Location.mirrorOn(element, spot.annotation()).orElseThrow();
    for (var entry : elements.getElementValuesWithDefaults(mirror).entrySet()) {
      values.put(entry.getKey().getSimpleName().toString(), entry.getValue());
    }
  }

  public Element element() {
    return element;
  }

  /** Returns the place of an attribute, or of the annotation if the attribute is not written. */
  public Location spot(String attribute) {
    return spot.at(attribute, -1);
  }

  /** Whether reading stopped at a constant that a later round may bring. */
  public boolean isWaiting() {
    return waiting;
  }

  /** Whether the annotated number constant could not be checked in this round. */
  public boolean hasUncheckedConstant() {
    return uncheckedConstant;
  }

  /** Returns all that the class is generated from, in a form that compares across rounds. */
  public List<Object> inputs() {
    List<Object> inputs = new ArrayList<>();
    for (AnnotationValue value : values.values()) {
      inputs.add(Location.itemsOf(value).stream().map(AnnotationValue::getValue).toList());
    }
    if (values.containsKey("value") && element instanceof VariableElement) {
      inputs.add(patterns());
    }
    if (annotationName().equals("PatternSwitch")) {
      for (Element constant : element.getEnclosedElements()) {
        sibling(constant, "When").ifPresent(when -> inputs.add(when.inputs()));
      }
    }
    return inputs;
  }

  Location spot() {
    return spot;
  }

  Elements elements() {
    return elements;
  }

  String annotationName() {
    return spot.annotation().substring(Readers.PACKAGE.length());
  }

  /** Returns another of Precast's annotations, if {@code other} has it. */
  Optional<AnnotationUse> sibling(Element other, String annotationName) {
    String annotation = Readers.PACKAGE + annotationName;
    return Location.mirrorOn(other, annotation)
        .map(
            found ->
                new AnnotationUse(
                    Location.of(other, annotation), other, elements, reporter, lastRound));
  }

  /** Whether all values are known. If not, the site waits, or in the last round reports them. */
  boolean resolves() {
    for (Map.Entry<String, AnnotationValue> entry : values.entrySet()) {
      List<AnnotationValue> items = Location.itemsOf(entry.getValue());
      for (int i = 0; i < items.size(); i++) {
        if (isUnresolved(items.get(i))) {
          waitOrReport(
              spot.at(entry.getKey(), i), AnnotationError.UNRESOLVED_VALUE, entry.getKey());
        }
      }
    }
    return isSound();
  }

  boolean isSound() {
    return !waiting && reporter.count() == earlierErrors;
  }

  /** Like {@link #resolves}, for annotations that this one needs. */
  boolean resolvesWith(List<AnnotationUse> parts) {
    for (AnnotationUse part : parts) {
      waiting |= !part.resolves() && part.waiting;
    }
    return isSound();
  }

  String string(String attribute) {
    return (String) value(attribute).getValue();
  }

  long number(String attribute) {
    return ((Number) value(attribute).getValue()).longValue();
  }

  boolean flag(String attribute) {
    return (Boolean) value(attribute).getValue();
  }

  List<Item> items(String attribute) {
    List<Item> items = new ArrayList<>();
    for (AnnotationValue item : Location.itemsOf(value(attribute))) {
      items.add(new Item((String) item.getValue(), spot.at(attribute, items.size())));
    }
    return items;
  }

  /** Returns {@code value}, or else the annotated constant. Empty if there is neither. */
  List<Item> patterns() {
    List<Item> written = items("value");
    if (!written.isEmpty()) {
      return written;
    }
    if (!(element instanceof VariableElement field) || !isString(field.asType())) {
      report(spot, AnnotationError.NO_PATTERN);
    } else if (field.getConstantValue() instanceof String text) {
      return List.of(new Item(text, spot));
    } else {
      // A constant that is built from one still to be generated has no value yet.
      waitOrReport(spot, AnnotationError.NOT_CONSTANT);
    }
    return List.of();
  }

  Optional<Number> numberConstant() {
    if (!(element instanceof VariableElement field) || !field.asType().getKind().isPrimitive()) {
      return Optional.empty();
    }
    Object constant = field.getConstantValue();
    uncheckedConstant = constant == null;
    return constant instanceof Number number ? Optional.of(number) : Optional.empty();
  }

  void report(Location at, AnnotationError message, Object... arguments) {
    reporter.add(at, message, arguments);
  }

  /** Returns what the engine answers, or reports its refusal and returns null. */
  <T> @Nullable T ask(Location at, Supplier<T> question) {
    try {
      return question.get();
    } catch (PatternException refusal) {
      reporter.add(at, refusal);
      return null;
    }
  }

  /** Returns the engine's answers for those items that it does not refuse. */
  <T> List<T> askEach(List<Item> items, Function<String, T> question) {
    List<T> answers = new ArrayList<>();
    for (Item item : items) {
      T answer = ask(item.spot(), () -> question.apply(item.text()));
      if (answer != null) {
        answers.add(answer);
      }
    }
    return answers;
  }

  /** Holds {@code accepts} and {@code rejects} against the pattern. */
  void checkExamples(String pattern, Predicate<String> matches) {
    for (Item example : items("accepts")) {
      if (!matches.test(example.text())) {
        report(example.spot(), AnnotationError.NOT_ACCEPTED, example.text(), pattern);
      }
    }
    for (Item example : items("rejects")) {
      if (matches.test(example.text())) {
        report(example.spot(), AnnotationError.NOT_REJECTED, example.text(), pattern);
      }
    }
  }

  private void waitOrReport(Location at, AnnotationError message, Object... arguments) {
    if (lastRound) {
      report(at, message, arguments);
    } else {
      waiting = true;
    }
  }

  private AnnotationValue value(String attribute) {
    return requireNonNull(values.get(attribute), attribute);
  }

  private static boolean isString(TypeMirror type) {
    return type instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement named
        && named.getQualifiedName().contentEquals("java.lang.String");
  }

  /** Only javac tells an unresolved value from a string that says the same: it adds no quotes. */
  private static boolean isUnresolved(AnnotationValue value) {
    if (value.getValue() != null && !UNRESOLVED.equals(value.getValue())) {
      return false;
    }
    boolean javac = value.getClass().getName().startsWith("com.sun.tools.javac.");
    return !javac || UNRESOLVED.equals(value.toString());
  }
}
