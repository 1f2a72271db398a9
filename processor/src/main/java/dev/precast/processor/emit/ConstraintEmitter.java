package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.precast.processor.plan.ConstraintPlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Writes a Bean Validation constraint, with its validator and its container nested in it. */
final class ConstraintEmitter {
  private static final Set<ElementType> PLACES =
      EnumSet.of(
          ElementType.FIELD,
          ElementType.METHOD,
          ElementType.PARAMETER,
          ElementType.ANNOTATION_TYPE,
          ElementType.TYPE_USE);

  private final ConstraintPlan plan;
  private final ClassName self;
  private final ClassName lookup;
  private final ClassDraft draft;

  private ConstraintEmitter(ConstraintPlan plan) {
    this.plan = plan;
    this.self = ClassName.get(plan.target().packageName(), plan.target().simpleName());
    this.lookup = self.peerClass(plan.lookup().simpleName());
    this.draft =
        ClassDraft.ofAnnotation(
            plan.target(),
            "The annotated {@code CharSequence} must be one that "
                + Javadoc.code(lookup.simpleName())
                + " matches, or {@code null}.");
  }

  static ClassDraft emit(ConstraintPlan plan) {
    ConstraintEmitter emitter = new ConstraintEmitter(plan);
    metaAnnotations().forEach(emitter.draft::annotate);
    emitter.addAttributes();
    emitter.addNestedTypes();
    return emitter.draft;
  }

  private static List<AnnotationSpec> metaAnnotations() {
    AnnotationSpec.Builder places = AnnotationSpec.builder(Target.class);
    PLACES.forEach(place -> places.addMember("value", "$T.$L", ElementType.class, place));
    return List.of(
        AnnotationSpec.builder(Documented.class).build(),
        AnnotationSpec.builder(Retention.class)
            .addMember("value", "$T.RUNTIME", RetentionPolicy.class)
            .build(),
        places.build());
  }

  private void addAttributes() {
    draft.add(
        Method.instance("message", "Says what is accepted.")
            .returns(String.class, "the template for the message of a violation")
            .attribute(Literals.string(plan.message())));
    draft.add(
        Method.instance("groups", "Limits the constraint to some validation groups.")
            .returns(classesOf(ClassName.OBJECT), "the groups, or none for the default group")
            .attribute(CodeBlock.of("{}")));
    draft.add(
        Method.instance("payload", "Passes facts, such as a severity, to who reads a violation.")
            .returns(classesOf(api("Payload")), "the payload")
            .attribute(CodeBlock.of("{}")));
  }

  /**
   * The proxy of a public annotation lies in another package, where it cannot return a constraint
   * that is not public. An annotation's own members are all public, so the container of such a
   * constraint goes into the validator.
   */
  private void addNestedTypes() {
    ClassName validator = self.nestedClass(freeName("Validator"));
    if (plan.target().isPublic()) {
      draft.add(container(self).addModifiers(PUBLIC).build());
      draft.add(validator(validator).build());
    } else {
      TypeSpec container = container(validator).build();
      draft.add(validator(validator).addType(container).build());
    }
  }

  private TypeSpec.Builder container(ClassName owner) {
    ClassName name = owner.nestedClass(freeName("List"));
    draft.annotate(
        AnnotationSpec.builder(Repeatable.class).addMember("value", "$T.class", name).build());
    return ClassDraft.nestedAnnotation(name, "Holds the constraint where it is repeated.")
        .addAnnotations(metaAnnotations())
        .addMethod(
            Method.instance("value", "Lists the repetitions.")
                .returns(ArrayTypeName.of(self), "the constraints")
                .declaration());
  }

  private TypeSpec.Builder validator(ClassName name) {
    draft.annotate(
        AnnotationSpec.builder(api("Constraint"))
            .addMember("validatedBy", "$T.class", name)
            .build());
    String text = freeName("text");
    Method isValid =
        Method.instance("isValid", "Tests a text.")
            .parameter(CharSequence.class, text, "the text to test, or null")
            .parameter(api("ConstraintValidatorContext"), freeName("context"), "not used")
            .returns(boolean.class, "whether the text is null or matches")
            .overrides();
    return ClassDraft.nestedClass(name.simpleName(), "Checks the constraint.", PUBLIC)
        .addSuperinterface(
            ParameterizedTypeName.get(
                api("ConstraintValidator"), self, TypeName.get(CharSequence.class)))
        .addMethod(Method.constructor("Is called by Bean Validation.").access(PUBLIC).body(""))
        .addMethod(
            isValid.body("return $1L == null || $2T.$3L($1L);\n", text, lookup, plan.method()));
  }

  /** Returns a name that hides neither the constraint nor its lookup class. */
  private String freeName(String wanted) {
    boolean taken = wanted.equals(self.simpleName()) || wanted.equals(lookup.simpleName());
    return taken ? freeName(wanted + "_") : wanted;
  }

  private ClassName api(String simpleName) {
    return ClassName.get(plan.apiPackage(), simpleName);
  }

  private static TypeName classesOf(ClassName bound) {
    return ArrayTypeName.of(
        ParameterizedTypeName.get(ClassName.get(Class.class), WildcardTypeName.subtypeOf(bound)));
  }
}
