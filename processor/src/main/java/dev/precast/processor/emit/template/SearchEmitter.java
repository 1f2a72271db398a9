package dev.precast.processor.emit.template;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.steps.SearchPlan;
import dev.precast.processor.emit.text.CharTestEmitter;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.plan.text.CharTest;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes {@code search}, {@code searchAll} and {@code replaceAll}. */
final class SearchEmitter {
  private static final int MOST_RANGES_LISTED = 8;

  private final TemplateDraft template;
  private final ClassDraft draft;
  private final boolean hasValues;
  private final TypeName type;

  private final ParseEmitter parsing;

  SearchEmitter(TemplateDraft template, ParseEmitter parsing) {
    this.parsing = parsing;
    this.template = template;
    this.draft = template.draft;
    this.hasValues = template.plan.hasValues();
    this.type = hasValues ? template.rootType() : TypeName.get(String.class);
  }

  void add() {
    CodeBlock start = CodeBlock.of("$T search = $L;\n", draft.paste("Search"), newSearch());
    String next = draft.helper("nextMatch", this::nextMatch);
    CodeBlock eachMatch =
        CodeBlock.of(
            "for ($1T match = $2L(search); match != null; match = $2L(search))", type, next);
    draft.add(
        head(
                "search",
                "Finds the first match in a longer text. A match takes no part of a word or a number.")
            .returns(generic(Optional.class, type), "that match, or empty")
            .body("$Lreturn $T.ofNullable($L(search));\n", start, Optional.class, next));
    draft.add(
        head("searchAll", "Finds all matches in a longer text, in time linear in its length.")
            .returns(
                generic(List.class, type),
                "the matches, which do not overlap, as an immutable list")
            .body(
                """
                $L$T matches = new $T<>();
                $L {
                  matches.add(match);
                }
                return $T.unmodifiableList(matches);
                """,
                start,
                generic(List.class, type),
                ArrayList.class,
                eachMatch,
                Collections.class));
    draft.add(
        head("replaceAll", "Replaces all matches in a longer text.")
            .parameter(
                generic(Function.class, type, TypeName.get(String.class)),
                "replacement",
                "gives the text for a match, which is taken literally")
            .returns(String.class, "the text with those replacements")
            .body(
                """
                $1L$2T out = new $2T(text.length());
                int copied = 0;
                $3L {
                  out.append(search.text.substring(copied, search.start));
                  out.append($4T.requireNonNull(replacement.apply(match), "replacement"));
                  copied = search.end;
                }
                return out.append(search.text.substring(copied)).toString();
                """,
                start,
                StringBuilder.class,
                eachMatch,
                Objects.class));
  }

  private CodeBlock newSearch() {
    SearchPlan plan = template.plan.outlines();
    if (plan == null) {
      return CodeBlock.of(
          "new $T(text, $L)", draft.paste("GeneralSearch"), template.generalReader());
    }
    ClassName run = draft.paste("CharRun");
    CodeBlock.Builder all = CodeBlock.builder().add("{\n$>");
    for (List<SearchPlan.Stretch> outline : plan.outlines()) {
      all.add(
          "{$L},\n",
          outline.stream().map(each -> newRun(run, each)).collect(CodeBlock.joining(",$W")));
    }
    String outlines =
        draft.helperConstant(
            plan,
            "OUTLINES",
            ArrayTypeName.of(ArrayTypeName.of(run)),
            "The first character of a match, and then each kind of match.",
            all.add("$<}")::build);
    return CodeBlock.of(
        "new $T(text, $L, $L)",
        draft.paste("OutlineSearch"),
        outlines,
        plan.mostBreaks().stream().map(String::valueOf).collect(joining(", ")));
  }

  private CodeBlock newRun(ClassName type, SearchPlan.Stretch run) {
    CharSet set = run.members();
    Object max =
        run.max() == Integer.MAX_VALUE ? CodeBlock.of("$T.MAX_VALUE", Integer.class) : run.max();
    String edges =
        set.rangeCount() > MOST_RANGES_LISTED
            ? CharTestEmitter.edgesOf(draft, new CharTest.Bisection(set))
            : IntStream.range(0, set.rangeCount())
                .mapToObj(
                    i ->
                        Literals.codePoint(set.low(i))
                            + ", "
                            + Literals.codePoint(set.high(i))
                            + " + 1")
                .collect(joining(", "));
    return CodeBlock.of("new $T($L, $L, $L)", type, run.min(), max, edges);
  }

  private MethodSpec nextMatch(String name) {
    Region place = new Region(Position.of("search.start"), Position.of("search.end"));
    boolean isSure = template.plan.outlines() == null;
    CodeBlock matches = isSure ? CodeBlock.of("true") : parsing.matches(place, "null");
    Method method =
        Method.helper(name, "Returns the next match that has a value, or null.")
            .parameter(draft.paste("Search"), "search")
            .returns(type);
    if (isSure && !hasValues) {
      return method.body(
          "return search.next(true) ? search.text.substring(search.start, search.end) : null;\n");
    }
    return method.body(
        """
        $1T text = search.text;
        for (boolean wasMatch = search.end > 0; search.next(wasMatch); ) {
          $2T value = $3L;
          if (value != null) {
            return ($4T) value;
          }
          wasMatch = $5L;
        }
        return null;
        """,
        String.class,
        Object.class,
        hasValues
            ? parsing.read(place, "null")
            : CodeBlock.of("$L ? text.substring(search.start, search.end) : null", matches),
        type,
        template.types.canFail() ? matches : "false");
  }

  private static Method head(String name, String summary) {
    return Method.api(name, summary).parameter(CharSequence.class, "text", "the text to search");
  }

  private static TypeName generic(Class<?> type, TypeName... arguments) {
    return ParameterizedTypeName.get(ClassName.get(type), arguments);
  }
}
