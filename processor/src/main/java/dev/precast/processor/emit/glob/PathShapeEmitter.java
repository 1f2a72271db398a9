package dev.precast.processor.emit.glob;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.search.SimpleGlob;
import dev.precast.engine.internal.search.SkippedNames;
import dev.precast.processor.plan.glob.GlobShape;
import dev.precast.processor.plan.glob.MatchStrategy;
import dev.precast.processor.plan.glob.NamesShape;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes simple globs as tests of a path's ends, and searches for the directories between. */
final class PathShapeEmitter {
  private final ClassDraft draft;
  private final TextSearch search;
  private final PathSearch names;
  private final PatternLabels labels = new PatternLabels();

  PathShapeEmitter(ClassDraft draft) {
    this.draft = draft;
    this.search = new TextSearch(draft);
    this.names = new PathSearch(draft, "text");
  }

  CodeBlock matches(MatchStrategy.ByPathShapes strategy) {
    CodeBlock.Builder code = names.declareStart().toBuilder();
    boolean acceptsOthers = strategy.otherwise() == Rule.Effect.ACCEPT;
    if (strategy.rules().size() == 1 && !acceptsOthers) {
      MatchStrategy.Shaped<GlobShape> only = strategy.rules().get(0);
      return CodeBlock.of("$L$L$L", TextSearch.comment(only), code.build(), body(only.shape()));
    }
    CodeBlock otherwise = CodeBlock.of(acceptsOthers ? "text.length() > 0" : "false");
    return code.add(TextSearch.decide(strategy.rules(), this::call, otherwise)).build();
  }

  private CodeBlock call(MatchStrategy.Shaped<GlobShape> rule) {
    String name = labels.methodName(rule.written());
    draft.add(
        Method.helper(name, "Matches one glob, whether it is negated or not.")
            .text()
            .parameter(int.class, "start")
            .returns(boolean.class)
            .body("$L$L", TextSearch.comment(rule), body(rule.shape())));
    return CodeBlock.of("$L(text, start)", name);
  }

  private CodeBlock body(GlobShape shape) {
    return shape instanceof NamesShape lastNames
        ? new NamesShapeEmitter(draft, lastNames).body()
        : searches(((GlobShape.Simple) shape).glob());
  }

  private CodeBlock searches(SimpleGlob shape) {
    CodeBlock.Builder code = CodeBlock.builder();
    String from = shape.prefix().isEmpty() ? "start" : "from";
    boolean skipsNothing = shape.skipped() == SkippedNames.NONE;
    boolean isLiteral = !shape.hasStar() && !shape.endsInGlobstar();
    boolean endsDecide =
        skipsNothing
            && shape.hasGlobstar()
            && shape.inner().isEmpty()
            && !shape.hasTextBeforeStar();
    if (!shape.prefix().isEmpty()) {
      if (endsDecide && shape.endsInGlobstar()) {
        return code.addStatement("return $L", search.startsWith("start", shape.prefix())).build();
      }
      code.add(TextSearch.failIf("!$L", search.startsWith("start", shape.prefix())));
      code.addStatement("int from = start + $L", shape.prefix().length());
    }
    if (!shape.hasGlobstar() && isLiteral) {
      return code.addStatement("return $L", anyEnding(shape, name -> isRest(from, name))).build();
    }
    if (shape.hasStar()) {
      if (endsDecide) {
        return code.addStatement("return $L", starredEnding(shape, from)).build();
      }
      code.add(failWithoutEnding(shape, from));
    }
    String at = from;
    for (int i = 0; i < shape.inner().size(); i++) {
      code.addStatement(
          "$Lat = $L", i == 0 ? "int " : "", afterDirectories(at, shape.inner().get(i)));
      if (i == shape.inner().size() - 1
          && skipsNothing
          && !isLiteral
          && !shape.hasTextBeforeStar()) {
        return code.addStatement("return at >= 0").build();
      }
      code.add(TextSearch.failIf("at < 0"));
      at = "at";
    }
    List<CodeBlock> rest = new ArrayList<>();
    if (shape.hasTextBeforeStar()) {
      code.add(beforeStar(shape, at));
    }
    if (!shape.hasGlobstar()) {
      rest.add(CodeBlock.of("$L < 0", names.indexOf(from, '/')));
    } else if (isLiteral) {
      String earliest = at;
      CodeBlock lastNames =
          anyEnding(shape, name -> endsWithNames(earliest, shape.parent() + name));
      rest.add(shape.endings().size() == 1 ? lastNames : CodeBlock.of("($L)", lastNames));
    } else if (shape.endsInGlobstar() && shape.prefix().isEmpty() && shape.inner().isEmpty()) {
      rest.add(CodeBlock.of("start < text.length()"));
    }
    if (!shape.hasGlobstar() && shape.skipped() == SkippedNames.HIDDEN) {
      if (!shape.hasTextBeforeStar()) {
        rest.add(0, CodeBlock.of("text.charAt($L) != '.'", from));
      }
    } else if (!skipsNothing) {
      rest.add(CodeBlock.of("$L < 0", names.skippedName(shape.skipped(), from)));
    }
    return code.addStatement("return $L", rest.isEmpty() ? "true" : CodeBlock.join(rest, "$W&& "))
        .build();
  }

  /** Tests the head of the last name, whose ending is known to fit, and then its parent. */
  private CodeBlock beforeStar(SimpleGlob shape, String from) {
    CodeBlock.Builder code = CodeBlock.builder();
    String head = requireNonNull(shape.head());
    String name = from;
    if (shape.hasGlobstar()) {
      name = "name";
      int shortest = shape.endings().stream().mapToInt(String::length).min().orElseThrow();
      String end = shortest == 0 ? "text.length()" : "text.length() - " + shortest;
      code.addStatement("int name = $L", names.startOfName(from, end));
    }
    if (!head.isEmpty()) {
      code.add(TextSearch.failIf("!$L", search.startsWith(name, head)));
      if (!shape.endings().contains("")) {
        code.add("// The ending must not overlap the start of the name.\n");
        code.add(failWithoutEnding(shape, name + " + " + head.length()));
      }
    }
    if (!shape.parent().isEmpty()) {
      code.addStatement("int parent = name - $L", shape.parent().length());
      code.add(search.failUnlessNames("parent", shape.parent(), from));
    }
    return code.build();
  }

  private CodeBlock failWithoutEnding(SimpleGlob shape, String from) {
    boolean isOneCall = shape.endings().size() == 1 && !shape.endings().contains("");
    return TextSearch.failIf(isOneCall ? "!$L" : "!($L)", starredEnding(shape, from));
  }

  private CodeBlock isRest(String from, String name) {
    return CodeBlock.of(
        "text.length() - $L == $L && $L", from, name.length(), search.startsWith(from, name));
  }

  private CodeBlock starredEnding(SimpleGlob shape, String from) {
    return shape.endings().contains("")
        ? CodeBlock.of("$L < text.length() && text.charAt(text.length() - 1) != '/'", from)
        : anyEnding(shape, ending -> search.endsWith(from, ending));
  }

  private static CodeBlock anyEnding(SimpleGlob shape, Function<String, CodeBlock> test) {
    return CodeBlock.join(shape.endings().stream().map(test).toList(), "$W|| ");
  }

  private CodeBlock afterDirectories(String from, String directories) {
    String method =
        draft.helper(
            "afterDirectories",
            name ->
                TextSearch.withWord(
                        name, "Finds directories, with their slashes, at the start of a name.")
                    .returns(int.class)
                    .body(
                        """
                  int at = $L;
                  while (at > from && text.charAt(at - 1) != '/') {
                    at = $L;
                  }
                  return at < 0 ? -1 : at + word.length();
                  """,
                        search.indexOf("from", CodeBlock.of("word")),
                        search.indexOf("at + 1", CodeBlock.of("word"))));
    return CodeBlock.of("$L(text, $L, $L)", method, from, Literals.string(directories));
  }

  private CodeBlock endsWithNames(String from, String lastNames) {
    String method =
        draft.helper(
            "endsWithNames",
            name ->
                TextSearch.withWord(
                        name, "Tests whether the path from a position on ends with whole names.")
                    .returns(boolean.class)
                    .body(
                        """
                  int at = text.length() - word.length();
                  return at >= from && $L && (at == from || text.charAt(at - 1) == '/');
                  """,
                        search.startsWith("text", "at", CodeBlock.of("word"))));
    return CodeBlock.of("$L(text, $L, $L)", method, from, Literals.string(lastNames));
  }
}
