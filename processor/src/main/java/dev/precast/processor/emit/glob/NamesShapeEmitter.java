package dev.precast.processor.emit.glob;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.search.SkippedNames;
import dev.precast.processor.emit.text.TextReader;
import dev.precast.processor.plan.glob.NamesShape;
import dev.precast.processor.plan.glob.NamesShape.Name;
import dev.precast.processor.plan.text.CharTest;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;

/** Writes a glob as tests of a path's last names, the last one first. */
final class NamesShapeEmitter {
  private final ClassDraft draft;
  private final NamesShape shape;
  private final TextSearch search;
  private final PathSearch names;
  private final String from;
  private final CodeBlock.Builder code = CodeBlock.builder();

  NamesShapeEmitter(ClassDraft draft, NamesShape shape) {
    this.draft = draft;
    this.shape = shape;
    this.search = new TextSearch(draft);
    this.names = new PathSearch(draft, "text");
    this.from = shape.prefix().isEmpty() ? "start" : "from";
  }

  CodeBlock body() {
    if (!shape.prefix().isEmpty()) {
      failIf("!$L", search.startsWith("start", shape.prefix()));
      code.addStatement("int from = start + $L", shape.prefix().length());
    }
    int last = shape.names().size() - 1;
    for (int i = last; i >= 0; i--) {
      Name name = shape.names().get(i);
      if (last > 0) {
        code.add("\n").add(PatternLabels.comments(List.of(name.toString())));
      }
      if (i == last) {
        code.addStatement("int end = text.length()");
      } else {
        failIf("name == $L", from);
        code.addStatement("end = name - 1");
      }
      addEnding(name);
      boolean nothingBefore = i == 0 && shape.hasGlobstar();
      if (!nothingBefore || !name.head().isEmpty() || name.afterStar() == 0) {
        addStart(name, i == last ? "int name" : "name");
      }
    }
    List<CodeBlock> rest = new ArrayList<>();
    if (!shape.hasGlobstar()) {
      rest.add(CodeBlock.of("name == $L", from));
    }
    if (shape.skipped() != SkippedNames.NONE) {
      rest.add(CodeBlock.of("$L < 0", names.skippedName(shape.skipped(), from)));
    }
    return code.addStatement("return $L", rest.isEmpty() ? "true" : CodeBlock.join(rest, " && "))
        .build();
  }

  private void addEnding(Name name) {
    int ending = name.afterStar() - name.tail().size();
    if (ending > 0) {
      List<CodeBlock> lacks = name.endings().stream().map(this::lacksEnding).toList();
      failIf(lacks.size() == 1 ? "$L" : "($L)", CodeBlock.join(lacks, ")$W&& ("));
    }
    if (!name.tail().isEmpty()) {
      failIf("end - $L < $L", name.afterStar(), from);
    }
    for (int i = 0; i < name.tail().size(); i++) {
      failIfNoneOf("end - " + (name.afterStar() - i), name.tail().get(i));
    }
  }

  private void failIfNoneOf(String index, CharSet set) {
    failIf("$L", new TextReader(draft).isNoneOf(index, CharTest.of(set)));
  }

  /** Tests the start of the name before {@code end}, and sets {@code variable} to it. */
  private void addStart(Name name, String variable) {
    if (name.isLiteral()) {
      code.addStatement("$L = end - $L", variable, name.head().length());
      code.add(search.failUnlessNames("name", name.head(), from));
      return;
    }
    int ending = name.afterStar();
    String beforeEnding = ending == 0 ? "end" : "end - " + ending;
    code.addStatement("$L = $L", variable, names.startOfName(from, beforeEnding));
    if (!name.head().isEmpty()) {
      failIf(name.hasStar() ? "$L < 0" : "$L != end", after(beforeEnding, name.head()));
      name.brackets().forEach((at, set) -> failIfNoneOf(at == 0 ? "name" : "name + " + at, set));
    } else if (ending == 0) {
      failIf("name == end");
    }
  }

  private CodeBlock lacksEnding(String ending) {
    String at = "end - " + ending.length();
    return CodeBlock.of("$L < $L || !$L", at, from, search.startsWith(at, ending));
  }

  private CodeBlock after(String end, String head) {
    String method =
        draft.helper(
            Method.helper("afterPattern", "Matches the start of a part of a text.")
                .span()
                .parameter(String.class, "pattern")
                .returns(int.class)
                .body(
                    """
                    int at = start;
                    for (int i = 0; i < pattern.length(); i++) {
                      char wanted = pattern.charAt(i);
                      if (at >= end || (wanted != '?' && wanted != text.charAt(at))) {
                        return -1;
                      }
                      at += wanted == '?' ? $1T.charCount($1T.codePointAt(text, at)) : 1;
                    }
                    return at;
                    """,
                    Character.class));
    return CodeBlock.of("$L(text, name, $L, $L)", method, end, Literals.string(head));
  }

  private void failIf(String condition, Object... arguments) {
    code.add(TextSearch.failIf(condition, arguments));
  }
}
