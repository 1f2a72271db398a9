package dev.precast.processor.emit.glob;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.search.SkippedNames;
import dev.precast.processor.emit.automaton.PassEmitter;
import dev.precast.processor.plan.glob.GlobIndex;
import dev.precast.processor.plan.glob.GlobKind.Part;
import dev.precast.processor.plan.glob.MatchStrategy;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;

/** Writes a long list of globs as a constant for each group, and the code that asks them all. */
final class GlobIndexEmitter {
  private final ClassDraft draft;
  private final PassEmitter passes;
  private final PathSearch names;
  private final GlobIndex index;
  private final boolean isNegated;

  private GlobIndexEmitter(ClassDraft draft, GlobIndex index, boolean isNegated) {
    this.draft = draft;
    this.passes = new PassEmitter(draft);
    this.names = new PathSearch(draft, "text");
    this.index = index;
    this.isNegated = isNegated;
  }

  static CodeBlock matches(ClassDraft draft, MatchStrategy.ByIndex strategy) {
    CodeBlock.Builder code = new PathSearch(draft, "text").declareStart().toBuilder();
    List<CodeBlock> plain =
        new GlobIndexEmitter(draft, strategy.plain(), /* isNegated= */ false).ranks();
    List<CodeBlock> negated =
        new GlobIndexEmitter(draft, strategy.negated(), /* isNegated= */ true).ranks();
    if (negated.isEmpty()) {
      return code.addStatement("return $L > 0", CodeBlock.join(plain, " > 0\n|| ")).build();
    }
    if (strategy.startsFromEverything()) {
      plain.add(0, CodeBlock.of("text.length() > 0 ? 1 : 0"));
    }
    code.add("// Ranks rise with each plain glob that follows a negated one. 0 is no match.\n");
    code.addStatement("int rank = $L", plain.get(0));
    plain.subList(1, plain.size()).forEach(rank -> code.add(raise(rank)));
    return code.addStatement(
            "return rank > 0\n&& rank > $L", CodeBlock.join(negated, "\n&& rank > "))
        .build();
  }

  /** Returns expressions for ranks, the cheapest first. The highest of them counts. */
  private List<CodeBlock> ranks() {
    List<CodeBlock> ranks = new ArrayList<>();
    if (has(Part.START)) {
      ranks.add(passes.run(constant(Part.START), "text", "0"));
    }
    if (has(Part.EXTENSION) || has(Part.NAME) || has(Part.NAME_PATTERN)) {
      ranks.add(rankByLastName());
    }
    if (has(Part.WHOLE_PATH)) {
      ranks.add(passes.run(constant(Part.WHOLE_PATH), "text", "0"));
    }
    return ranks;
  }

  private CodeBlock lastName() {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("int end = text.length()");
    code.addStatement("int name = $L", names.startOfName("start", "end"));
    code.addStatement(
        "int rank = $L",
        has(Part.NAME) ? CodeBlock.of("$L.rankOf(text, name, end)", constant(Part.NAME)) : "0");
    if (has(Part.EXTENSION)) {
      boolean skipsHidden = index.skipped() == SkippedNames.HIDDEN;
      if (skipsHidden) {
        code.beginControlFlow("if (name < end && text.charAt(name) != '.')");
      }
      String loop = "for (int dot = $L; dot >= 0; dot = $L)";
      code.beginControlFlow(loop, names.indexOf("name", '.'), names.indexOf("dot + 1", '.'));
      code.add(raise(CodeBlock.of("$L.rankOf(text, dot, end)", constant(Part.EXTENSION))));
      code.endControlFlow();
      if (skipsHidden) {
        code.endControlFlow();
      }
    }
    if (has(Part.NAME_PATTERN)) {
      code.add(raise(passes.run(constant(Part.NAME_PATTERN), "text", "name")));
    }
    if (index.skipped() == SkippedNames.NONE) {
      return code.addStatement("return rank").build();
    }
    return code.addStatement(
            "int skipped = rank == 0 ? -1 : $L", names.skippedName(index.skipped(), "start"))
        .addStatement("return skipped < 0 || skipped == name ? rank : 0")
        .build();
  }

  private CodeBlock rankByLastName() {
    String name = isNegated ? "negatedRankByLastName" : "rankByLastName";
    String where = isNegated ? " in the negated globs." : ".";
    draft.add(
        Method.helper(name, "Looks up the last name of a path" + where)
            .text()
            .parameter(int.class, "start")
            .returns(int.class)
            .body(lastName()));
    return CodeBlock.of("$L(text, start)", name);
  }

  private static CodeBlock raise(CodeBlock rank) {
    return CodeBlock.of("rank = $T.max(rank, $L);\n", Math.class, rank);
  }

  private boolean has(Part part) {
    return index.groups().containsKey(part);
  }

  /** Adds the constant for a group, and returns its name. */
  private String constant(Part part) {
    GlobIndex.Group group = requireNonNull(index.groups().get(part));
    ClassName type;
    CodeBlock value;
    if (group instanceof GlobIndex.Tabled tabled) {
      type = passes.typeOf(tabled.passes());
      value = passes.create(tabled.passes());
    } else {
      GlobIndex.Hashed hashed = (GlobIndex.Hashed) group;
      CodeBlock lists =
          hashed.lists().stream().map(Literals::string).collect(CodeBlock.joining(",\n"));
      type = draft.paste("WordTable");
      value =
          CodeBlock.of(
              "new $T(/* slots= */ $L,$L)", type, hashed.slots(), Literals.onNewLine(lists));
    }
    String wanted = (isNegated ? "NEGATED_BY_" : "BY_") + part;
    CodeBlock commented = CodeBlock.of("$L$L", PatternLabels.comments(group.globs()), value);
    String summary = (isNegated ? "The negated globs that " : "The globs that ") + meaning(part);
    return draft.helperConstant(wanted, wanted, type, summary, () -> Literals.onNewLine(commented));
  }

  private static String meaning(Part part) {
    return switch (part) {
      case EXTENSION -> "ask for an extension, in any directory.";
      case NAME -> "spell a last name, in any directory.";
      case NAME_PATTERN -> "have another pattern for the last name, in any directory.";
      case START -> "begin at the start of the path.";
      case WHOLE_PATH -> "need all of the path read.";
    };
  }
}
