package dev.precast.processor.errors;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Texts;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;

/** Makes each error, does what its last line says, and must then get a class. */
@Timeout(600)
class FixesTest {
  /** No annotation can cause these. */
  private static final Set<String> ENGINE_ONLY =
      Set.of("NoRegex", "UpAfterWildcard", "BadMask", "TooManyRows", "BasesTooLong");

  /** These take two packages or two builds, and have tests of their own. */
  private static final Set<String> TESTED_ELSEWHERE =
      Set.of("HiddenMethod", "LostNames", "NullInKotlin");

  /** These are mended in the build or in Precast, not in the source. */
  private static final Set<String> NOT_IN_THE_SOURCE =
      Set.of("StaleValue", "LostConstant", "VersionMismatch", "CannotWrite", "InternalError");

  private static final String CONVERTER =
      "static class C { static int parse(String s) { return 0; } static String format(int n) { return \"\"; } }";
  private static final String LONG = "a".repeat(33_000);
  private static final String DEEP = "!(" + "+(a)b".repeat(300) + ")!(b)c";

  /**
   * An error, and one way to follow its fix.
   *
   * @param advice the words of the fix that are followed
   * @param code marks each change as {@code «before→after»}
   */
  private record Row(String tag, String advice, String code) {
    String before() {
      return code.replaceAll("«([^→]*)→[^»]*»", "$1");
    }

    String after() {
      return code.replaceAll("«[^→]*→([^»]*)»", "$1");
    }
  }

  private static final List<Row> MALFORMED =
      List.of(
          braces("UnclosedBrace", "Add '}'", "{a,b«→}»"),
          braces("UnclosedBrace", "write \\{", "«→\\\\»{a,b"),
          braces("BrokenSequence", "two 64-bit whole numbers", "{1..«a→9»}"),
          braces("BrokenSequence", "Write \\{", "«→\\\\»{1..a}"),
          new Row(
              "BrokenSequence",
              "@FillRange(from = \"0\", to = \"15\", format = \"%x\")",
              "«@BraceExpand(\"{0..f}\")→@FillRange(from = \"0\", to = \"15\", format = \"%x\", accepts = \"f\")» interface T {}"),
          new Row(
              "BrokenSequence",
              "@RangeRegex(min = 0, max = 255, step = 16, width = 2, radix = 16)",
              "«@GlobMatch(\"{00..FF..10}\")→@RangeRegex(min = 0, max = 255, step = 16, width = 2, radix = 16, accepts = \"F0\")» interface T {}"),
          fill(
              "BadBound",
              "to = \"255\", format = \"%02X\"",
              "from = «\"00\", to = \"0xFF\"→\"0\", to = \"255\", format = \"%02X\"»"),
          fill(
              "MixedBounds",
              "to = \"15\", format = \"%x\"",
              "from = \"0\", to = «\"f\"→\"15\", format = \"%x\"»"),
          braces("RangeInList", "{{1..3},7}", "«{1..3,7}→{{1..3},7}»"),
          braces("LostBackslash", "C:\\\\logs", "C:«→\\\\»\\\\logs"),
          braces("BlankInList", "{eu,us}", "{eu,« →»us}"),
          braces("DashInSequence", "web{1..3}", "web{1«-→..»3}"),
          braces("DollarBeforeBraces", "d{0..1}", "d«$→»{0..1}"),
          braces("ArrowBeforeBraces", "d{0..1}", "d«$->→»{0..1}"),
          braces("RangeInBrackets", "n{01..10}", "n«[01-10]→{01..10}»"),
          glob("NumbersInGlobBracket", "list each once", "n[01«-10→»]"),
          glob("PlaceholderInGlob", "/users/*", "/users/«{id}→*»"),
          glob("SingleChoice", "*.java", "*.«{java}→java»"),
          braces("SplitSurrogate", "whole", "«\\ud83d{→{\\ud83d»\\ude00,a}"),
          glob("UnclosedBracket", "Add ']'", "[a«→]»/b"),
          glob("UnclosedBracket", "write \\[", "«→\\\\»[a/b"),
          glob("CutByComma", "Write [xy]", "{«[x,y]→[xy]»1.txt,doc/z.txt}"),
          glob("CutByComma", "[x\\,y] for a plain comma", "{[x«→\\\\»,y]1.txt,doc/z.txt}"),
          glob("CutByComma", "Write @(x|y)", "{@(x«,→|»y),z}"),
          new Row(
              "MavenRegex",
              "with *, ? and **",
              "@GlobMatch(value = \"«%regex[.*Test]→**/*Test»\", ant = true) interface T {}"),
          new Row(
              "NotWithAnt",
              "Leave matchBase out",
              "@GlobMatch(value = \"*.a\", ant = true«, matchBase = true→») interface T {}"),
          new Row(
              "NotWithAnt",
              "Leave globstar out",
              "@GlobMatch(value = \"*.a\", ant = true«, globstar = false→») interface T {}"),
          glob("UnclosedGroup", "Add ')'", "@(a|b«→)»"),
          glob("UnclosedGroup", "write \\(", "@«→\\\\»(a|b"),
          glob("SlashInGroup", "{a/b,c}", "«@(a/b|c)→{a/b,c}»"),
          glob("UnknownClass", "alpha", "[[:«letter→alpha»:]]"),
          glob("UnclosedClass", "Add ':]'", "[[:digit«→:]»]"),
          glob("UnclosedClass", "write \\[", "[«→\\\\»[:digit]"),
          glob("UnknownSymbol", "the character itself", "[«[.comma.]→,»]"),
          glob("BackwardRange", "Write a-z", "[«z-a→a-z»]"),
          fill("BadBound", "1 and 010", "from = \"1\", to = \"«1.5→010»\""),
          decimal("BadDecimalBound", "Write 0.5", "min = \"«.5→0.5»\""),
          decimal("BadDecimalBound", "Write 1000", "max = \"«1e3→1000»\""),
          decimal("BadDecimalBound", "-12.5", "max = \"«1,5→1.5»\""),
          decimal("BadScale", "to 1,000", "maxScale = «1001→1000»"),
          decimal("BadScale", "from 0", "minScale = «-1→0»"),
          decimal("EmptyDecimalRange", "Swap", "min = \"«2→1»\", max = \"«1→2»\""),
          decimal("EmptyDecimalRange", "no larger", "minScale = «3→2», maxScale = 2"),
          decimal(
              "EmptyDecimalRange", "more places", "min = \"0.1\", max = \"0.9\", maxScale = «0→1»"),
          decimal(
              "EmptyDecimalRange",
              "include both",
              "min = \"1\", max = \"1\"«, maxExclusive = true→»"),
          fill("MixedBounds", "two letters", "from = \"«1→a»\", to = \"z\""),
          fill("NotNumbers", "Write %s", "from = \"a\", to = \"z\", format = \"«%03d→%s»\""),
          fill("BadFormat", "node-%03d", "from = \"-1\", to = \"1\", format = \"node-«%x→%03d»\""),
          fill("BadFormat", "%%", "from = \"1\", to = \"9\", format = \"%d«%→%%»\""),
          range("BadRadix", "16 for hexadecimal", "min = 1, max = 9, radix = «37→16»"),
          fill("BadWidth", "to 65,536", "from = \"1\", to = \"2\", format = \"%0«65537→65536»d\""),
          range("BadWidth", "to 65,536", "min = 1, max = 9, width = «65537→65536»"));

  private static final List<Row> TOO_LARGE =
      List.of(
          new Row(
              "PatternTooLong",
              "several shorter patterns",
              "class T { @BraceExpand«→({\""
                  + LONG
                  + "\", \""
                  + LONG
                  + "\"})» static final String A = \"«{"
                  + LONG
                  + ","
                  + LONG
                  + "}→»\"; }"),
          fill(
              "PatternTooLong",
              "Shorten",
              "from = \"1\", to = \"2\", format = \"«" + LONG + LONG + "→a»%d\""),
          braces(
              "NestedTooDeep",
              "Flatten",
              "«" + "{a,".repeat(257) + "b" + "}".repeat(257) + "→{" + "a,".repeat(257) + "b}»"),
          braces("TooManyValues", "Narrow", "{1..«2000000→1000000»}"),
          fill(
              "TooManyValues",
              "raise the limit",
              "from = \"1\", to = \"5000000\"«→, limit = 5000000»"),
          new Row(
              "TooManyValues",
              "@RangeRegex",
              "«@FillRange(from = \"0\", to = \"9999999999\")→@RangeRegex(min = 0, max = 9999999999L)» interface T {}"),
          new Row(
              "TooManyValues",
              "@GlobMatch",
              "@«BraceExpand→GlobMatch»(\"{1..9999}-{1..9999}\") interface T {}"),
          glob("Uncountable", "Narrow", "+({0..«9223372036854775807→99»})"),
          new Row(
              "TooManyCharacters",
              "several annotations",
              "class T { @BraceExpand(\""
                  + "a".repeat(99)
                  + "{1..«999999→500000»}\") static final Object a = null;«→ @BraceExpand(\""
                  + "a".repeat(99)
                  + "{500001..999999}\") static final Object b = null;» }"),
          fill(
              "RegexTooLong",
              "such as 1000",
              "from = \"0\", to = \"999999999\", step = «1009→1000»"),
          fill(
              "RegexTooLong",
              "Narrow the range",
              "from = \"0\", to = \"«999999999→999999»\", step = 1009"),
          fill(
              "RegexTooLong",
              "0x1000",
              "from = \"0\", to = \"3999999999\", step = «4099→0x1000», format = \"%x\""),
          range("RegexTooLong", "such as 1000", "min = 0, max = Long.MAX_VALUE, step = «977→1000»"),
          range("RegexTooLong", "power of the radix", "step = «5→4», radix = 2"),
          range(
              "RegexNotConstant",
              "power of the radix",
              "min = 0, max = 0xfffff, step = «25→32», radix = 16"),
          braces("RegexTooLong", "steps that divide a power of ten", "{0..999999999..«1009→1000»}"),
          glob("RegexTooLong", "narrower", "{0..«999999999→99999»..1009}"),
          glob("RegexTooDeep", "Shorten", "«" + DEEP + "→!(+(a)b)!(b)c»"),
          new Row(
              "RegexTooDeep",
              "@PatternSwitch",
              "«@GlobMatch(→@PatternSwitch enum T { @When(glob = »\""
                  + DEEP
                  + "\") «interface T {→A »}"),
          range(
              "AwkwardStep",
              "such as 1000",
              "min = 0, max = 1_000_003_000_000_000L, step = «1_000_003→1000»"),
          range(
              "RegexNotConstant",
              "Narrow the range",
              "min = 0, max = «100_000_000→100_000», step = 977"),
          range("RegexNotConstant", "25", "min = 0, max = 100_000_000, step = «977→25»"),
          new Row(
              "ComplementTooLarge",
              "starts with '!'",
              "@GlobMatch(«\"!(*a"
                  + "?".repeat(24)
                  + ")\"→{\"*\", \"!*a"
                  + "?".repeat(24)
                  + "\"}») interface T {}"),
          when(
              "TooManyStates",
              "fewer",
              "glob = \"«" + "!(*a??????????????)".repeat(60) + "→!(*a?)»\""),
          when(
              "TooManySteps",
              "divide a power of ten",
              "braces = \"" + "{0..999999999999..«977→1000»}-".repeat(20) + "\""),
          glob(
              "TooManyVariants",
              "within one path segment",
              "«+(" + "{a,b}".repeat(30) + ")→+(a|b)»"),
          constants("TooManyConstants", "a{0..20000}"),
          new Row(
              "ConstantTooLong",
              "Shorten",
              "@BraceExpand(value = \"a«"
                  + "é".repeat(33_000)
                  + "→»\", constants = true) interface T {}"));

  private static final List<Row> MISUSED =
      List.of(
          new Row("NoPattern", "a value", "@BraceExpand«→(\"a\")» interface T {}"),
          new Row(
              "NoPattern",
              "a String constant",
              "class T { @GlobMatch static final «int a = 1→String a = \"a\"»; }"),
          new Row(
              "NotConstant",
              "only from literals",
              "class T { @GlobMatch static final String a = \"a\"«.trim()→»; }"),
          new Row(
              "UnresolvedValue",
              "spelling",
              "class T { @RangeRegex(min = 1, max = 2) static final Object a = null; @RangeRegex(min = 1, max = «TB→TA».MAX) static final Object c = null; }"),
          new Row(
              "NotAccepted",
              "rejects",
              "@GlobMatch(value = \"a\", «accepts→rejects» = \"b\") interface T {}"),
          new Row(
              "NotRejected",
              "accepts",
              "@GlobMatch(value = \"a\", «rejects→accepts» = \"a\") interface T {}"),
          new Row(
              "OutOfRange",
              "widen",
              "class T { @RangeRegex(min = 1, max = «3→4») static final int a = 4; }"),
          new Row(
              "OutOfRange",
              "the step",
              "class T { @RangeRegex(min = 1, max = 9, step = «2→3») static final int a = 4; }"),
          new Row(
              "OutOfRange",
              "a whole number",
              "class T { @RangeRegex(min = 1, max = 9) static final double a = «2.5→2»; }"),
          new Row(
              "ConstantMismatch",
              "Change one of the two",
              "class T { @RangeRegex(min = 1, max = 9) static final String S = \"«99→9»\"; }"),
          new Row(
              "NotACheck",
              "a static final field",
              "class T { @RangeRegex(min = 1, max = 9) «→static final »int a = 1; }"),
          new Row(
              "NotACheck",
              "{a:1..9}",
              "@TextTemplate(\"{a«→:1..9»}\") record T(«@RangeRegex(min = 1, max = 9) →»int a) {}"),
          fill("BadLimit", "leave it out", "from = \"1\", to = \"2\"«, limit = 0→»"),
          new Row(
              "MatchesNothing",
              "their order",
              "@GlobMatch({«\"a/b\", \"!a/*\"→\"!a/*\", \"a/b\"»}) interface T {}"),
          new Row(
              "MatchesNothing",
              "allPatterns = false",
              "@WildcardMatch(value = {\"a*\", \"b*\"}, allPatterns = «true→false») interface T {}"),
          glob("MatchesNothing", "some text matches", "«→a»"),
          when("MatchesNothing", "some text matches", "glob = \"«→a»\""),
          range("BadClassName", "PortLookup", "min = 1, max = 2, className = \"«a.B→PortLookup»\""),
          new Row(
              "ClassCollision",
              "className",
              "@GlobMatch(\"a\") @BraceExpand(value = \"a\"«→, className = \"U\"») interface T {}"),
          new Row(
              "ClassExists",
              "remove the other",
              "@GlobMatch(\"a\") interface T {}« class TLookup {}→»"),
          new Row(
              "HiddenPackage",
              "Rename the type java",
              "@TextTemplate(\"{a}\") record Optional(int a) {} class «java→Java» {}"),
          range(
              "NoValidationApi", "leave constraint out", "min = 1, max = 2«, constraint = \"C\"→»"),
          fill(
              "SeparatorInValue",
              "no value contains",
              "from = \"-1\", to = \"1\", join = \"«-→,»\""),
          new Row(
              "SeparatorInValue",
              "leave that value out",
              "@BraceExpand(value = {\"a\"«, \"b c\"→»}, join = \" \") interface T {}"),
          fill("JoinedTooLong", "Narrow", "from = \"1\", to = \"«20000→2000»\", join = \",\""),
          fill("JoinedTooLong", "leave join out", "from = \"1\", to = \"20000\"«, join = \",\"→»"),
          constants("BadConstantName", "{a,++}"),
          constants("ConstantCollision", "{a-b,a.b}"),
          new Row(
              "NotAnEnum",
              "not private",
              "class T { @PatternSwitch «private →»enum U { @When(glob = \"a\") A } }"),
          new Row(
              "StrayCase", "@PatternSwitch", "«→@PatternSwitch »enum T { @When(glob = \"a\") A }"),
          cases("NoCases", "Add @When", "«→@When(glob = \"a\") »A"),
          cases("EmptyCase", "@Otherwise", "@When(glob = \"a\") A, «@When→@Otherwise» B"),
          cases(
              "SecondOtherwise",
              "one constant",
              "@When(glob = \"a\") A, @Otherwise B, «@Otherwise →»C"),
          cases(
              "UnreachableCase",
              "above A",
              "«→@When(glob = \"a\") B, »@When(glob = \"*\") A«, @When(glob = \"a\") B→»"),
          cases(
              "UnreachableCase",
              "Remove this @When",
              "@When(braces = \"a\") A, «@When(braces = \"a\") →»B"),
          cases(
              "UnreachableOtherwise",
              "Remove @Otherwise",
              "@When(wildcard = \"*\") A, «@Otherwise →»B"));

  private static final List<Row> TEMPLATES =
      List.of(
          template("AmbiguousTemplate", "{a;shortest}-{b}", "{a«→;shortest»}-{b}"),
          new Row(
              "AmbiguousTemplate",
              "delimiters = \"/-\"",
              "@TextTemplate(value = \"{a}-{b}\"«→, delimiters = \"/-\"») interface T {}"),
          template("AmbiguousTemplate", "01..99", "{a:«→0»1..99}{b:1..99}"),
          template("ListLikeField", "{{a,b};separator=.}", "{«a,b→{a,b}»;separator=.}"),
          onRecord(
              "LostSign",
              "{sign:,-}{v:0..}",
              "«{,-}{v}→{sign:,-}{v:0..}»",
              "(«→String sign, »double v)",
              ""),
          onRecord("LostSign", "{sign:+,-}{v}", "{«→sign:»+,-}{v}", "(«→String sign, »int v)", ""),
          new Row(
              "GreedySearch",
              "{user:[A-Za-z0-9]}@x",
              "@TextTemplate(value = \"{user«→:[A-Za-z0-9]»}@x\", search = true) interface T {}"),
          onRecord(
              "BadFlag",
              "{on:enabled,disabled}",
              "{on:«disabled,enabled→enabled,disabled»}",
              "(boolean on)",
              ""),
          onRecord(
              "BadFlag",
              "name the field isRetired",
              "{«on→isRetired»:retired,active}",
              "(boolean «on→isRetired»)",
              ""),
          onRecord(
              "NoParser", "Use LocalDate", "{a}", "(«java.sql.Date→java.time.LocalDate» a)", ""),
          onRecord(
              "ConverterOnMap",
              "a record with a template",
              "{m:{key:[a-z]}={value};separator=,}",
              "(«@TextConverter(C.class) →»java.util.Map<String, «Integer→V»> m)",
              "@TextTemplate(\"{n:[a-f]}\") record V(@TextConverter(C.class) int n) {} "
                  + CONVERTER),
          new Row(
              "StrayConverter",
              "that has a @TextTemplate",
              "«→@TextTemplate(\"{a}\") »record T(@TextConverter(C.class) int a) { "
                  + CONVERTER
                  + " }"),
          template("AmbiguousTemplate", "a text of their own", "{«→#»{a:1..9},{b:1..9}}"),
          new Row(
              "AmbiguousTemplate",
              "/{id;except=me} in place of /{id}",
              "@TextTemplate sealed interface T { @TextTemplate(\"/me\") record A() implements T {}"
                  + " @TextTemplate(\"/{id«→;except=me»}\") record B(String id) implements T {} }"),
          template("UnknownType", "declare a with its type", "{a«:Point→»}"),
          template(
              "TooManyParts",
              "leave a count open",
              "{{0..9;separator=.;count=1000};separator=/;count=«1000→2..»}"),
          onRecord(
              "NoSeparator",
              "{a;separator=,}",
              "{a«→;separator=,»}",
              "(java.util.List<String> a)",
              ""),
          onRecord("BadFlag", "{a:yes,no}", "{a:«no,yes→yes,no»}", "(boolean a)", ""),
          onRecord("BadFlag", "{a:yes,no}", "{a:«x,y,z→yes,no»}", "(boolean a)", ""),
          onRecord("RecursiveType", "as String", "({,{a}})", "(«T→String» a)", ""),
          onRecord(
              "NoParser",
              "@TextConverter(AText.class) on it, and write: final class AText { static char parse(String text) {...} static String format(char value) {...} }",
              "{a}",
              "(«→@TextConverter(AText.class) »char a)",
              "final class AText { static char parse(String text) { return 0; } static String format(char value) { return null; } }"),
          onRecord(
              "BadConverter",
              "static String format(int value)",
              "{a}",
              "(@TextConverter(C.class) int a)",
              "class C { static int parse(String text) { return 0; } static String format(«long→int» value) { return null; } }"),
          onRecord(
              "HiddenType",
              "wider access",
              "{a}",
              "(V a)",
              "«private →»record V() { static V of(String text) { return null; } }"),
          new Row(
              "NotAnAlternative",
              "a class with a @TextTemplate",
              "@TextTemplate sealed interface T { «→@TextTemplate(\"a\") »record A() implements T {} }"),
          template(
              "TemplateTooLarge",
              "a separator",
              "{a:[a-z]}«→-»{b:[a-z]}"
                  + String.join("", Texts.times(4, i -> "{n" + i + ":1..9;width=60000}"))),
          template("DuplicateField", "a name of its own", "{a}/{«a→b»}"),
          template("NotAField", "{user_id}", "{user«-→_»id}"),
          template("NotAField", "Write \\{", "«→\\\\»{ id }"),
          template("FieldInField", "Take its name off", "{a:x{«n:→»1..9}}"),
          template("BadField", "{a:0..f;radix=16}", "{a:0..f«→;radix=16»}"),
          onRecord(
              "BadField",
              "{a:{key:[a-z]}={value};separator=,}",
              "{a«→:{key:[a-z]}={value};separator=,»}",
              "(java.util.Map<String, String> a)",
              ""),
          template("MissingScale", "scale=0..1", "{x:0.5..2«→;scale=0..1»}"),
          template("UnknownOption", "width", "{n:1..9;«wide→width»=2}"),
          template("MisplacedOption", "Remove it", "{n:1..9«;length=2→»}"),
          template("BadOption", "drop the option", "{n:01..9«;width=2→»}"),
          template("HalfCharacter", "whole", "{a}\\ud83d«→\\ude00»"),
          template("BadFieldName", "packageName", "{package«→Name»}"),
          template(
              "TooManyFields",
              "Take the names off",
              String.join("", Texts.times(120, i -> "{f" + i + ":0..9}")) + "{«last:→»0..9}"),
          new Row(
              "UnusableRecord",
              "Remove private",
              "class T { @TextTemplate(\"{a}\") «private →»record R(String a) {} }"),
          onRecord("UnusableRecord", "Remove the type parameters", "{a}", "«<X>→»(String a)", ""),
          onRecord(
              "WrongComponents",
              "(String a, Integer b)",
              "{a}{,/{b:1..9}}",
              "(«Integer c, String a→String a, Integer b»)",
              ""),
          new Row(
              "NoConstructor",
              "Add T(long ts, String id)",
              "@TextTemplate(\"{ts}/{id}\") class T { long ts; «→T(long ts, String id) {}» }"),
          new Row(
              "NoConstructor",
              "on an interface",
              "@TextTemplate(\"{ts}/{id}\") «class→interface» T {}"),
          onRecord(
              "BadDatePattern",
              "Write yyyy",
              "{a;pattern=«YYYY→yyyy»-MM}",
              "(java.time.YearMonth a)",
              ""),
          onRecord(
              "MissingConstant",
              "s=NAME",
              "{a:s«→=SECONDS»,days}",
              "(java.util.concurrent.TimeUnit a)",
              ""),
          onRecord("NoOwnConstant", "+=NAME", "{a:x,+«→=X»}", "(E a)", "enum E { X }"),
          onRecord(
              "BadFlag", "{a:yes=true,no=false}", "{a:yes=true,no«→=false»}", "(boolean a)", ""),
          creator("Remove private", "«private →»T(int a) {}"),
          creator("Make T.of static", "«→static »T of(int a) { return null; }"),
          creator("Remove the type parameters", "static «<X> →»T of(int a) { return null; }"),
          creator(
              "IllegalArgumentException",
              "T(int a) throws «Exception→IllegalArgumentException» {}"),
          creator("Have it return", "static «void→T» of(int a) { throw new Error(); }"),
          new Row(
              "UnusableCreator",
              "Make T.I static",
              "class T { «→static »class I { @TextTemplate(\"{a}\") I(int a) {} } }"),
          new Row(
              "UnusableCreator",
              "on a static method",
              "abstract class T { @TextTemplate(\"{a}\") «T→static T of»(int a) { throw new Error(); } }"),
          new Row(
              "UnusableCreator",
              "the one that you mean",
              "«@TextTemplate(\"{a}\") →»class T { T(long a) {} «→@TextTemplate(\"{a}\") »T(int a) {} }"),
          new Row(
              "UnknownResultType",
              "spelling",
              "class T { @TextTemplate(\"{a}\") static «Strung→String» of(int a) { return null; } }"),
          onRecord("WrongComponents", "{a:1..9}", "{«→a:»1..9}", "(int a)", ""),
          onRecord(
              "WrongComponentType", "long or String", "{a:0..9999999999}", "(«int→long» a)", ""),
          onRecord("WrongComponentType", "Integer", "x{,{a:0..9}}", "(«int→Integer» a)", ""),
          onRecord(
              "WrongComponentType", "as String", "{a:x{1..99999}}", "(«E→String» a)", "enum E {}"),
          onRecord("UnknownComponentType", "spelling", "{a:x,y}", "(«F→E» a)", "enum E { X, Y }"),
          onRecord("HiddenEnum", "wider access", "{a:x,y}", "(E a)", "«private →»enum E { X, Y }"),
          onRecord(
              "MissingConstant",
              "Add the constant US_1",
              "{a:eu,us-1}",
              "(E a)",
              "enum E { EU«→, US_1» }"),
          onRecord(
              "NoOwnConstant", "Leave that value out", "{a:x,y«,X→»}", "(E a)", "enum E { X, Y }"),
          onRecord("NoOwnConstant", "as String", "{a:x,+}", "(«E→String» a)", "enum E { X }"));

  private static final List<List<Row>> GROUPS = List.of(MALFORMED, TOO_LARGE, MISUSED, TEMPLATES);

  /** The 64 levels below the limit each get a class. */
  private static final Row DEEP_TYPES =
      new Row(
          "TooManyTypes",
          "Divide the types",
          "@TextTemplate(\"{a}\") record T(«R0→String» a) {«"
              + String.join(
                  "",
                  Texts.times(
                      63, i -> "@TextTemplate(\"{a}\") record R" + i + "(R" + (i + 1) + " a) {}"))
              + "@TextTemplate(\"a\") record R63() {}→»}");

  @TestFactory
  Stream<DynamicTest> followingTheFixGivesAClass() {
    return GROUPS.stream().flatMap(FixesTest::testsOf);
  }

  @TestFactory
  @Tag("slow")
  Stream<DynamicTest> soDoesTheFixForTooManyTypes() {
    return testsOf(List.of(DEEP_TYPES));
  }

  /** Each group is a build of its own, since all together do not fit the tests' heap. */
  private static Stream<DynamicTest> testsOf(List<Row> rows) {
    Build broken = compile(rows, Row::before);
    Build mended = compile(rows, Row::after);
    return Texts.times(
        rows.size(),
        i ->
            dynamicTest(
                rows.get(i).tag + ": " + rows.get(i).advice,
                () -> check(rows.get(i), "p" + i + ".", broken, mended)))
        .stream();
  }

  @Test
  void everyErrorOfAnAnnotationHasARow() {
    Stream<String> tags =
        Stream.<Enum<?>[]>of(
                AnnotationError.values(), PatternError.values(), TemplateError.values())
            .flatMap(Stream::of)
            .map(kind -> Wording.headline(kind, "", List.of()).replaceAll("Precast|\\W", ""))
            .filter(
                tag ->
                    !ENGINE_ONLY.contains(tag)
                        && !NOT_IN_THE_SOURCE.contains(tag)
                        && !TESTED_ELSEWHERE.contains(tag));

    assertThat(
            Stream.concat(GROUPS.stream().flatMap(List::stream), Stream.of(DEEP_TYPES))
                .map(Row::tag)
                .distinct())
        .containsExactlyElementsIn(tags.toList());
  }

  private static void check(Row row, String prefix, Build broken, Build mended) {
    List<String> errors =
        errorsIn(broken, prefix).stream().filter(text -> text.startsWith("[")).toList();
    assertThat(errors).hasSize(1);
    String error = errors.get(0);
    assertThat(error).startsWith("[Precast" + row.tag + "]");
    assertThat(error.substring(error.lastIndexOf('\n'))).contains(row.advice);

    assertThat(errorsIn(mended, prefix)).isEmpty();
    assertThat(mended.generatedNames().stream().filter(name -> name.startsWith(prefix)))
        .isNotEmpty();
  }

  private static List<String> errorsIn(Build build, String prefix) {
    return build.errors().stream()
        .filter(error -> error.file().startsWith(prefix))
        .map(Build.Complaint::text)
        .toList();
  }

  private static Build compile(List<Row> rows, Function<Row, String> version) {
    return Build.of(
        17, Texts.times(rows.size(), i -> "package p" + i + "; " + version.apply(rows.get(i))));
  }

  private static Row braces(String tag, String advice, String pattern) {
    return new Row(tag, advice, "@BraceExpand(\"" + pattern + "\") interface T {}");
  }

  private static Row glob(String tag, String advice, String pattern) {
    return new Row(tag, advice, "@GlobMatch(\"" + pattern + "\") interface T {}");
  }

  private static Row template(String tag, String advice, String template) {
    return new Row(tag, advice, "@TextTemplate(\"" + template + "\") interface T {}");
  }

  private static Row onRecord(
      String tag, String advice, String template, String header, String body) {
    return new Row(
        tag, advice, "@TextTemplate(\"" + template + "\") record T" + header + " { " + body + " }");
  }

  private static Row creator(String advice, String member) {
    return new Row("UnusableCreator", advice, "class T { @TextTemplate(\"{a}\") " + member + " }");
  }

  private static Row fill(String tag, String advice, String attributes) {
    return new Row(tag, advice, "@FillRange(" + attributes + ") interface T {}");
  }

  private static Row decimal(String tag, String advice, String attributes) {
    return new Row(tag, advice, "@DecimalRegex(" + attributes + ") interface T {}");
  }

  private static Row range(String tag, String advice, String attributes) {
    return new Row(tag, advice, "@RangeRegex(" + attributes + ") interface T {}");
  }

  private static Row constants(String tag, String pattern) {
    return new Row(
        tag,
        "constants = false",
        "@BraceExpand(value = \"" + pattern + "\", constants = «true→false») interface T {}");
  }

  private static Row when(String tag, String advice, String attributes) {
    return cases(tag, advice, "@When(" + attributes + ") A");
  }

  private static Row cases(String tag, String advice, String constants) {
    return new Row(tag, advice, "@PatternSwitch enum T { " + constants + " }");
  }
}
