package dev.precast.processor.report;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.Wording;
import java.util.List;

/** Every error that is about an annotation rather than a pattern: its cause, then its fix. */
public enum AnnotationError {
  NO_PATTERN(
      "There is no pattern.",
      "Give the annotation a value, or put it on a String constant that holds the pattern."),
  NOT_CONSTANT(
      "The field is not a compile-time constant, so its pattern is unknown.",
      "Build it only from literals and constants that exist, or give the" + " annotation a value."),
  UNRESOLVED_VALUE(
      "The attribute %1$s names a constant that does not exist and was never generated.",
      "Check its spelling, and mend the errors of the annotation that should generate it."),
  STALE_VALUE(
      "The class was generated from other values than the annotation has now.",
      "A constant came from an earlier build: delete the old classes, or keep the output directory off the class path."),
  LOST_CONSTANT(
      "Another processor copied @%1$s before a generated constant in it existed, so the copy has the text \"<error>\".",
      "Keep it from being copied, as with @AutoValue.CopyAnnotations(exclude = %1$s.class), or generate the constant in a module that is compiled earlier."),
  NOT_ACCEPTED(
      "\"%1$s\" is listed in accepts, but does not match %2$s.",
      "Change the pattern, or move the example to rejects."),
  NOT_REJECTED(
      "\"%1$s\" is listed in rejects, but matches %2$s.",
      "Change the pattern, or move the example to accepts."),
  OUT_OF_RANGE("The constant %1$s is not %2$s.", "Change the constant, or widen the range."),
  CONSTANT_MISMATCH(
      "The constant \"%1$s\" does not match %2$s.",
      "Change one of the two, or put the annotation on an interface."),
  BAD_LIMIT("The limit %1$s allows no values.", "Give a positive limit, or leave it out."),
  REGEX_NOT_CONSTANT(
      "The regex takes %1$s bytes; the limit for a constant is %2$s.",
      "Narrow the range, choose a step that divides a power of ten, such as 2, 5 or 25, or use"
          + " NumberRange at run time."),
  MATCHES_NOTHING(
      "No text can match \"%1$s\".", "Check the patterns that start with '!', and their order."),
  NOT_WITH_ANT(
      "%1$s = %2$s would change what Ant's patterns mean.",
      "Leave %1$s out, or leave ant out and write globs."),
  BAD_CLASS_NAME(
      "\"%1$s\" cannot be the name of the generated class.",
      "Set className to a Java identifier without a package, such as \"PortLookup\"."),
  CLASS_COLLISION(
      "The class %1$s would collide with %2$s, which is generated from %3$s.",
      "Set a different className on one of the two annotations."),
  CLASS_EXISTS(
      "The class %1$s cannot be generated, because a class of that name already exists.",
      "Set a different className, or remove the other class."),
  HIDDEN_PACKAGE(
      "The type java hides the package of that name, which the generated class needs.",
      "Rename the type java."),
  NO_VALIDATION_API(
      "The constraint %1$s needs Bean Validation, but neither jakarta.validation nor"
          + " javax.validation is there.",
      "Add jakarta.validation:jakarta.validation-api to the class path, and in a module"
          + " \"requires jakarta.validation\", or leave constraint out."),
  BAD_CONSTANT_NAME(
      "The value \"%1$s\" has no ASCII letter or digit to name its constant after.",
      "Leave that value out, or set constants = false."),
  CONSTANT_COLLISION(
      "The values \"%1$s\" and \"%2$s\" would both be the constant %3$s.",
      "Leave one of them out, or set constants = false."),
  CONSTANT_TOO_LONG(
      "The constant for \"%1$s\" takes %2$s bytes; the limit is %3$s.",
      "Shorten the value, or set constants = false."),
  TOO_MANY_CONSTANTS(
      "There would be %1$s constants; the limit for one class is %2$s.",
      "Narrow the pattern, or set constants = false."),
  SEPARATOR_IN_VALUE(
      "The value \"%1$s\" contains the separator \"%2$s\", or forms it with the one beside it, so JOINED would read as other values.",
      "Set join to a text that no value contains, or leave that value out."),
  JOINED_TOO_LONG(
      "JOINED has room for %1$s of the %2$s values; the limit for a constant is %3$s bytes.",
      "Narrow the pattern, or leave join out and call String.join on list()."),
  BAD_FIELD_NAME(
      "%1$s cannot be the name of a field: %2$s.", "Give the field another name, such as %3$s."),
  TOO_MANY_FIELDS(
      "The template has %1$s fields; the limit for a generated class is %2$s.",
      "Take the names off those that are only to be matched, or use Template at run time."),
  UNUSABLE_RECORD(
      "The generated class cannot use a type that %1$s.",
      "%2$s, or put the template on an interface to get a class Fields."),
  UNUSABLE_CREATOR("The generated class cannot call %1$s, which %2$s.", "%3$s."),
  NO_CONSTRUCTOR(
      "%1$s has no constructor whose parameters are the fields of the template.",
      "Add %1$s(%2$s), with the types that you want. Or put the template on an interface or a constant to get a class Fields."),
  LOST_NAMES(
      "The class file of %1$s has lost the names of its parameters, which the fields bind to.",
      "Compile %1$s with -parameters, and build from clean once."),
  WRONG_COMPONENTS("The parameters (%1$s) are not the fields of the template.", "%2$s"),
  WRONG_COMPONENT_TYPE(
      "The parameter %1$s is %2$s, which does not fit %3$s.", "Declare it as %4$s."),
  UNKNOWN_COMPONENT_TYPE(
      "The type of the parameter %1$s does not exist and was never generated.",
      "Check its spelling and its import."),
  UNKNOWN_RESULT_TYPE(
      "The type that %1$s returns does not exist and was never generated.",
      "Check its spelling and its import."),
  HIDDEN_ENUM(
      "The generated class cannot see %2$s, the enum of the field %1$s.",
      "Give the enum and the types around it wider access, or declare %1$s as String."),
  MISSING_CONSTANT(
      "The enum %2$s has no constant %4$s for the value \"%3$s\" of the field %1$s.",
      "Add the constant %4$s, or name one, as in %3$s=NAME, or declare %1$s as String."),
  NO_OWN_CONSTANT(
      "The value \"%2$s\" of the field %1$s can have no constant of its own: %3$s.",
      "Leave that value out, or name its constant, as in %2$s=NAME, or declare %1$s as String."),
  HIDDEN_TYPE("The generated class cannot see %1$s, which the template needs.", "%2$s"),
  HIDDEN_METHOD(
      "The field %1$s is converted by %2$s.%3$s, which the generated class cannot call from its package.",
      "Make %2$s and its method %3$s public."),
  NULL_IN_KOTLIN(
      "The field %1$s is optional, but its parameter cannot be null.",
      "Put a ? after the type of %1$s."),
  CONVERTER_ON_MAP(
      "On the map %1$s a converter reads the whole text, but %2$s has no parse that gives %3$s.",
      "To convert the keys or the values, give them a record with a template, and put the converter on its component."),
  STRAY_CONVERTER(
      "@TextConverter has no effect here.",
      "Put it on a parameter of the record, the constructor or the method that has a @TextTemplate, and give each only one."),
  NOT_A_CHECK(
      "@%1$s generates a class, and checks nothing that this field is given.",
      "Put it on an interface or a static final field. To check this one, %2$s."),
  NO_SEPARATOR(
      "The parameter %1$s is a list, but its field has no separator.",
      "Say what stands between the items, as in %2$s."),
  NO_PARSER(
      "The parameter %1$s needs the type %2$s, which %5$s.",
      "%4$s @TextConverter(%3$s.class) on it, and write: final class %3$s { static %2$s"
          + " parse(String text) {...} static String format(%2$s value) {...} }"),
  BAD_CONVERTER(
      "%2$s, the converter of %1$s, lacks a method for that type, or the generated class cannot call it.",
      "Give it static %3$s parse(String text) {...} and, to write too, static String format(%3$s value) {...}"),
  BAD_FLAG(
      "The field %1$s is a boolean, and %2$s.",
      "List the value for true first, as in {%1$s:%3$s}.%4$s"),
  RECURSIVE_TYPE(
      "%1$s contains itself: %2$s. A template cannot describe that.",
      "Declare the inner one as String, or read it with a @TextConverter."),
  NOT_AN_ALTERNATIVE(
      "%1$s is permitted by %2$s, but has not exactly one template of its own.",
      "Make it a record or a class with a @TextTemplate, or a sealed interface with one that has no value."),
  TOO_MANY_TYPES(
      "The template has more than %1$s types, or more than %2$s levels of them.",
      "Divide the types among several templates."),
  NOT_AN_ENUM(
      "@PatternSwitch needs an enum that the generated class can see.",
      "Put it on an enum that is not private, nor inside a private type."),
  STRAY_CASE(
      "@%1$s has no effect here.", "Put it on a constant of an enum that has @PatternSwitch."),
  NO_CASES("No constant has @When.", "Add @When(glob = ...) to the constants to be selected."),
  EMPTY_CASE("@When has no pattern.", "Give it braces, glob or wildcard, or use @Otherwise."),
  SECOND_OTHERWISE("%1$s has @Otherwise already.", "Keep @Otherwise on one constant."),
  UNREACHABLE_CASE(
      "This case is never reached: %1$s comes first, and both match \"%2$s\".",
      "Move this constant above %1$s, or narrow the earlier patterns."),
  UNREACHABLE_OTHERWISE(
      "@Otherwise is never reached: the cases match every text, as %1$s does \"%2$s\".",
      "Remove @Otherwise, or narrow the patterns."),
  VERSION_MISMATCH(
      "precast-annotations is version %1$s, but precast-processor is %2$s.",
      "Use the same version of both."),
  CANNOT_WRITE("The generated class could not be written: %1$s", "Check the output directory."),
  INTERNAL_ERROR(
      "Precast failed with %1$s at %2$s.",
      "This is a fault in Precast. Please report it with the annotation.");

  private final String cause;
  private final String fix;

  AnnotationError(String cause, String fix) {
    this.cause = cause;
    this.fix = fix;
  }

  /** Returns the error with a caret under a spot of the pattern. */
  public Finding within(Source spot, Location location, Object... arguments) {
    List<Object> all = List.of(arguments);
    String text =
        Wording.message(
            Wording.headline(this, cause, all),
            spot.pattern(),
            spot.offset(),
            Wording.format(fix, all));
    return new Finding(location, text);
  }

  public Finding at(Location location, Object... arguments) {
    List<Object> all = List.of(arguments);
    String text = Wording.headline(this, cause, all) + "\n" + Wording.format(fix, all);
    return new Finding(location, text);
  }
}
