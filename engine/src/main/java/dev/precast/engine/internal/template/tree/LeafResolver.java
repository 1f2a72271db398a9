package dev.precast.engine.internal.template.tree;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Examples;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.parse.Sequences;
import dev.precast.engine.internal.template.form.DatePatterns;
import dev.precast.engine.internal.template.form.StandardForm;
import dev.precast.engine.internal.template.form.TimeElement;
import dev.precast.engine.internal.template.form.TimeForm;
import dev.precast.engine.internal.template.form.TimeKind;
import dev.precast.engine.internal.template.syntax.FieldOptions;
import dev.precast.engine.internal.template.syntax.FieldOptions.Option;
import dev.precast.engine.internal.template.syntax.Spec;
import dev.precast.engine.internal.template.syntax.Syntax;
import dev.precast.engine.internal.values.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides from its spec, its options and its Java type what one plain field matches. */
final class LeafResolver {
  private static final Map<String, StandardForm> STANDARD_NAMES =
      Map.of("UUID", StandardForm.UUID, "double", StandardForm.DOUBLE, "float", StandardForm.FLOAT);
  private static final Map<ValueType, StandardForm> STANDARD_TYPES =
      Map.of(
          ValueType.Plain.UUID, StandardForm.UUID,
          ValueType.Plain.DOUBLE, StandardForm.DOUBLE,
          ValueType.Plain.FLOAT, StandardForm.FLOAT);
  private static final int MOST_LABELS = 20_000;
  private static final Pattern TYPE_NAME = Pattern.compile("[A-Z][A-Za-z0-9_]*+");
  private static final Pattern HEX_RANGE =
      Pattern.compile("[0-9A-Fa-f]*+\\.\\.[0-9A-Fa-f]*+(?:\\.\\.[0-9A-Fa-f]++)?");

  private final StructResolver struct;
  private final Syntax.Field field;
  private final FieldOptions options;
  private final ValueType type;
  private final TextOptions text;

  /** A text of the field, which {@code format} writes if that has no name. */
  private String placeholder = "";

  LeafResolver(StructResolver struct, Syntax.Field field, ValueType type, TextOptions text) {
    this.struct = struct;
    this.field = field;
    this.options = field.options();
    this.type = type;
    this.text = text;
  }

  /** Returns the leaf. A text item without a spec does not contain its list's separator. */
  Node.Leaf resolve(@Nullable Expr separator) {
    Token token = tokenOf(field.spec(), separator);
    boolean longest = options.takeFlag(Option.LONGEST);
    boolean shortest = options.takeFlag(Option.SHORTEST);
    if (longest && shortest) {
      throw options.refusal(Option.SHORTEST, "contradicts longest", "Keep one.");
    }
    Node.Preference preference =
        longest
            ? Node.Preference.LONGEST
            : shortest ? Node.Preference.SHORTEST : Node.Preference.NONE;
    if (token instanceof Token.Typed typed) {
      placeholder = typed.form().example();
    } else if (token instanceof Token.Whole || token instanceof Token.Decimal) {
      placeholder =
          Placeholders.ofNumber(
              token, field.spec() instanceof Spec.Absent ? ".." : field.spec().written());
    } else if (field.name().isEmpty() && options.has(Option.EXCEPT)) {
      placeholder = Placeholders.orShortest(placeholder, token, field.source());
    }
    return new Node.Leaf(token, preference, placeholder, field);
  }

  private Token tokenOf(Spec spec, @Nullable Expr separator) {
    TimeForm time = timeFormOf(spec);
    if (time != null) {
      return new Token.Typed(time);
    }
    if (spec instanceof Spec.Pieces pieces) {
      return ofPieces(pieces);
    }
    if (spec instanceof Spec.Bracket bracket) {
      CharSet members = bracket.members();
      boolean isNegated = members.contains(Character.MAX_CODE_POINT);
      CharSet set =
          isNegated ? text.allBut(text.inAnyCase(members.complement())) : text.inAnyCase(members);
      return run(set, bracket.written(), Token.PathRule.NONE, null);
    }
    Token own = spec instanceof Spec.Absent ? ofType() : null;
    return own != null ? own : star(spec.written(), spec instanceof Spec.Absent ? separator : null);
  }

  private @Nullable TimeForm timeFormOf(Spec spec) {
    boolean isAbsent = spec instanceof Spec.Absent;
    TimeKind kind =
        isAbsent && type instanceof ValueType.Time time
            ? time.kind()
            : type.isListed() ? null : TimeKind.named(spec.written()).orElse(null);
    boolean isText =
        isAbsent && (type == ValueType.Plain.TEXT || type == ValueType.Plain.UNDECLARED);
    if ((kind == null && !isText) || !options.takeFlag(Option.PATTERN)) {
      return kind == null ? null : DatePatterns.iso(kind);
    }
    Source start = new Source(field.source().pattern(), options.valueAt(Option.PATTERN));
    return DatePatterns.parse(
        options.valueOf(Option.PATTERN),
        start,
        kind,
        text.ignoreCase(),
        between -> text.chunksOf(between).stream().map(this::elementOf).toList());
  }

  private TimeElement elementOf(TextOptions.Chunk chunk) {
    return chunk.isBlank()
        ? new TimeElement.Gap(chunk.text(), chunk.isOptional())
        : new TimeElement.Word(null, List.of(chunk.text()), text.ignoreCase());
  }

  /** A star right after a slash stays below it. */
  private Token star(String written, @Nullable Expr separator) {
    boolean followsSlash = struct.surroundings().before(field).contains('/');
    Token.PathRule ofPaths = followsSlash ? Token.PathRule.STAYS_BELOW : Token.PathRule.NONE;
    if (written.equals("**")) {
      return run(text.allBut(CharSet.EMPTY), "**", ofPaths, separator);
    }
    if (written.isEmpty() && type instanceof ValueType.Slashed slashed) {
      CharSet set =
          text.withDelimiters(text.delimiters().replace("/", ""))
              .starMembers()
              .intersection(slashed.alphabet());
      return run(set, set.toString(), ofPaths, separator);
    }
    TextOptions own = followsSlash ? text.withDelimiters(text.delimiters() + "/") : text;
    Token.PathRule rule =
        own.delimiters().contains("/") ? Token.PathRule.NO_DOTS : Token.PathRule.NONE;
    return run(own.starMembers(), "*", rule, separator);
  }

  /** Returns null where the type reads any text. */
  private @Nullable Token ofType() {
    if (type instanceof ValueType.Constants constants) {
      if (constants.names().isEmpty()) {
        throw field.refusal(field.source(), "is an enum without constants", "Add a constant.");
      }
      return listed(constants.names());
    }
    if (type.equals(ValueType.Plain.BOOLEAN)) {
      return listed(List.of("true", "false"));
    }
    Token number = new NumberResolver(field, type).ofType(struct.surroundings());
    StandardForm form = STANDARD_TYPES.get(type);
    return number != null || form == null ? number : new Token.Typed(form);
  }

  private Token listed(List<String> values) {
    placeholder = values.get(0);
    return new Token.Words(
        Expr.choice(values.stream().<Expr>map(Expr.Text::new).toList()),
        text,
        values.stream().collect(toMap(name -> name, name -> name)),
        "{" + String.join(",", values) + "}");
  }

  private Token ofPieces(Spec.Pieces spec) {
    String written = spec.written();
    if (type instanceof ValueType.Constants constants && written.equals(constants.simpleName())) {
      return requireNonNull(ofType());
    }
    StandardForm standard = STANDARD_NAMES.get(written);
    if (standard != null) {
      return new Token.Typed(standard);
    }
    NumberResolver numbers = new NumberResolver(field, type);
    Token number = numbers.ofRange(spec);
    if (number != null) {

      return number;
    }
    Expr letters = Sequences.parse(written);
    Expr values = letters != null ? letters : Syntax.valuesOf(spec.choices());
    String braced = spec.choices().size() > 1 || letters != null ? "{" + written + "}" : written;
    if (values == null) {
      Node.Leaf whole = struct.tokenOf(spec.choices(), braced, field);
      placeholder = whole.written();
      return narrowed(whole.token());
    }
    checkSeveral(values, spec);
    placeholder = Examples.of(values);
    String shown =
        spec.constants().values().stream()
            .distinct()
            .reduce(
                braced, (all, name) -> all.replaceAll("=" + Pattern.quote(name) + "(?=[,}])", ""));
    Token words = new Token.Words(values, text, constantsOf(spec), shown);
    return type.isListed() ? words : narrowed(words);
  }

  private Map<String, String> constantsOf(Spec.Pieces spec) {
    Map<String, String> constants = new HashMap<>();
    for (Map.Entry<Integer, String> choice : new TreeMap<>(spec.constants()).entrySet()) {
      String name = choice.getValue();
      Expr labels = requireNonNull(Syntax.valuesOf(List.of(spec.choices().get(choice.getKey()))));
      for (String label : Values.listIfSmall(labels, MOST_LABELS).orElse(List.of())) {
        String rival = constants.put(label, name);
        if (rival != null && !rival.equals(name)) {
          String cause = "has the label \"" + label + "\" for both " + rival + " and " + name;
          throw field.refusal(spec.source(), cause, "Keep one.");
        }
      }
    }
    return constants;
  }

  private void checkSeveral(Expr values, Spec.Pieces spec) {
    for (Expr part : values.parts()) {
      if (part instanceof Expr.Choice
          || (part instanceof Expr.Numbers numbers && numbers.values().lastIndex() != 0)
          || (part instanceof Expr.Letters letters && letters.values().lastIndex() != 0)) {
        return;
      }
    }
    String written = spec.written();
    if (field.sequence() != null) {
      return;
    }
    if (TYPE_NAME.matcher(written).matches()) {
      throw TemplateError.UNKNOWN_TYPE.at(spec.source(), field.name(), written);
    }
    throw field.refusal(
        spec.source(),
        written.isEmpty() ? "has nothing after its ':'" : "can have only one value",
        HEX_RANGE.matcher(written).matches()
            ? "For hexadecimal numbers, write {" + field.name() + ":" + written + ";radix=16}."
            : "Give a range such as 1..9, choices such as a,b, a bracket such as [a-z], or * for"
                + " any name. Write \\{ for a plain brace.");
  }

  private Token run(CharSet set, String written, Token.PathRule rule, @Nullable Expr separator) {
    FieldOptions.Counts length = options.takeLength(Option.LENGTH);
    Exclusions exclusions = exclusions();
    CharSet members = separator == null ? set : exclusions.narrow(set, separator);
    if (members.isEmpty()) {
      throw field.refusal(
          field.source(), "has a bracket that holds no character", "Take some out of the bracket.");
    }
    Token.PathRule needed =
        rule == Token.PathRule.NO_DOTS && length.min() > 2 ? Token.PathRule.NONE : rule;
    placeholder = Placeholders.ofRun(members, written).repeat(length.min());
    return checked(exclusions.run(members, length.min(), length.max(), needed, written));
  }

  private Token narrowed(Token token) {
    return checked(exclusions().from(token));
  }

  private Exclusions exclusions() {
    Exclusions exclusions =
        new Exclusions(text, text.lenientSpaces() && !field.name().isEmpty(), field.source());
    if (!options.has(Option.EXCEPT)) {
      return exclusions;
    }
    List<List<Syntax>> choices = options.takePieces(Option.EXCEPT);
    String written = options.valueOf(Option.EXCEPT);
    Expr sequence = Sequences.parse(written);
    Expr values = sequence != null ? sequence : Syntax.valuesOf(choices);
    if (values == null) {
      throw options.refusal(
          Option.EXCEPT, "takes only plain braces", "List the texts, as in ;except=me,admin.");
    }
    return exclusions.except(values, written);
  }

  /** A token that matches nothing would leave states in the NFA that lead nowhere. */
  private Token checked(Token token) {
    boolean isNarrowed =
        token instanceof Token.Run run
            ? !run.isPlain() || run.isTrimmed()
            : token instanceof Token.Regular;
    if (isNarrowed && Placeholders.matchesNothing(token, field.source())) {
      throw field.refusal(field.source(), "has no value left", "Leave fewer texts out.");
    }
    return token;
  }
}
