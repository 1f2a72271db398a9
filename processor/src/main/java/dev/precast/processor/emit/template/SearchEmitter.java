package dev.precast.processor.emit.template;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Writes {@code search}, {@code searchAll} and {@code replaceAll}. */
final class SearchEmitter {
  private final TemplateDraft template;
  private final ClassDraft draft;
  private final boolean hasValues;
  private final TypeName type;

  SearchEmitter(TemplateDraft template) {
    this.template = template;
    this.draft = template.draft;
    this.hasValues = template.plan.writing() != null;
    this.type = hasValues ? template.rootType() : TypeName.get(String.class);
  }

  void add() {
    CodeBlock start =
        CodeBlock.of(
            "$1T string = text.toString();\n$2T search = new $2T($3L, string);\n",
            String.class,
            draft.paste("Search"),
            ParseEmitter.generalReader(template));
    String next = draft.helper("nextMatch", this::nextMatch);
    CodeBlock eachMatch =
        CodeBlock.of(
            "for ($1T match = $2L(search, string);\n    match != null;\n    match = $2L(search, string))",
            type,
            next);
    draft.add(
        head(
                "search",
                "Finds the first match in a longer text. A match takes no part of a word or a number.")
            .returns(generic(Optional.class, type), "that match, or empty")
            .body("$Lreturn $T.ofNullable($L(search, string));\n", start, Optional.class, next));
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
                $1L$2T out = new $2T();
                int copied = 0;
                $3L {
                  out.append(string, copied, search.matchStart());
                  out.append($4T.requireNonNull(replacement.apply(match), "replacement"));
                  copied = search.matchEnd();
                }
                return out.append(string, copied, string.length()).toString();
                """,
                start,
                StringBuilder.class,
                eachMatch,
                Objects.class));
  }

  private MethodSpec nextMatch(String name) {
    Method method =
        Method.helper(name, "Moves to the next match.")
            .parameter(draft.paste("Search"), "search", "the search")
            .parameter(String.class, "text", "its text")
            .returns(type, "the value of that match, or null");
    CodeBlock value =
        hasValues
            ? CodeBlock.of("$L(text, search.captures())", new LogMethods(template).ofRoot())
            : CodeBlock.of("text.substring(search.matchStart(), search.matchEnd())");
    return template.types.canFail()
        ? method.body(
            """
            while (search.findNext()) {
              try {
                return $L;
              } catch ($T ignored) {
                // A match without a value is none.
              }
            }
            return null;
            """,
            value,
            draft.paste("ConversionFailure"))
        : method.body("return search.findNext() ? $L : null;\n", value);
  }

  private static Method head(String name, String summary) {
    return Method.api(name, summary).parameter(CharSequence.class, "text", "the text to search");
  }

  private static TypeName generic(Class<?> type, TypeName... arguments) {
    return ParameterizedTypeName.get(ClassName.get(type), arguments);
  }
}
