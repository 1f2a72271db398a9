package dev.precast.processor.emit;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.precast.processor.plan.stage.FlatNfa;
import dev.precast.processor.plan.stage.Stage;
import dev.precast.processor.plan.stage.Stages;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the expressions that create automata, and adds the nested classes that they need. */
final class StageEmitter {
  private final ClassDraft draft;

  /** What all stages implement, if any are chained. */
  private final @Nullable ClassName stageType;

  /** Whether automata are told where to begin, because some read only the end of a text. */
  private final boolean takesStart;

  /** Prepares for all the automata that the class will have, each of which reads whole texts. */
  StageEmitter(ClassDraft draft, List<Stages> automata) {
    this(draft, automata, /* takesStart= */ false);
  }

  StageEmitter(ClassDraft draft, List<Stages> automata, boolean takesStart) {
    this.takesStart = takesStart;
    this.draft = draft;
    this.stageType = automata.stream().anyMatch(Stages::isChain) ? draft.nested("Stage") : null;
  }

  /**
   * Adds a constant for the automaton, and returns an expression for its outcome on {@code text}.
   */
  CodeBlock addConstant(Stages stages, String outcomes) {
    String name = draft.privateName("AUTOMATON");
    draft.constant(
        PRIVATE, typeOf(stages), name, "The patterns as an automaton. " + outcomes, create(stages));
    return run(name, "text", "0");
  }

  /** Returns an expression for an automaton's outcome on a text from a position on. */
  CodeBlock run(Object automaton, String text, String from) {
    return CodeBlock.of("$L.run($L)", automaton, takesStart ? text + ", " + from : text);
  }

  ClassName typeOf(Stages stages) {
    return stages.isChain() ? draft.nested("Chain") : typeOf(stages.stages().get(0));
  }

  /** Returns an expression for an object whose {@code run(text)} gives the outcome. */
  CodeBlock create(Stages stages) {
    List<CodeBlock> each = stages.stages().stream().map(this::create).toList();
    if (!stages.isChain()) {
      return each.get(0);
    }
    ClassName stage = requireNonNull(stageType);
    draft.requireType(stage, () -> stageInterface(stage));
    draft.requireType(typeOf(stages), () -> chain(typeOf(stages), stage));
    return CodeBlock.of(
        "new $T(/* firstJump= */ $L,$L)",
        typeOf(stages),
        stages.firstJump(),
        Literals.onNewLine(CodeBlock.join(each, ",\n")));
  }

  private ClassName typeOf(Stage stage) {
    return draft.nested(stage instanceof Stage.Table ? "Table" : "Simulation");
  }

  private CodeBlock create(Stage stage) {
    ClassName type = typeOf(stage);
    if (stage instanceof Stage.Table table) {
      draft.requireType(
          type, () -> withRun(TableEmitter.runner(type), TableEmitter.run(firstIndex())));
      return TableEmitter.create(type, table);
    }
    draft.requireType(
        type, () -> withRun(SimulationEmitter.runner(type), SimulationEmitter.run(firstIndex())));
    return SimulationEmitter.create(type, (FlatNfa) stage);
  }

  private TypeSpec withRun(TypeSpec.Builder runner, CodeBlock body) {
    Method run = run();
    if (stageType != null) {
      runner.addSuperinterface(stageType);
      run.overrides();
    }
    return runner.addMethod(run.body(body)).build();
  }

  private TypeSpec stageInterface(ClassName name) {
    return TypeSpec.interfaceBuilder(name)
        .addAnnotation(ClassDraft.GENERATED)
        .addJavadoc("One pass over a text.\n")
        .addModifiers(PRIVATE)
        .addMethod(run().declaration())
        .build();
  }

  private TypeSpec chain(ClassName name, ClassName stage) {
    TypeName array = ArrayTypeName.of(stage);
    return ClassDraft.helperClass(name, "Passes for patterns that are too many for one table.")
        .addField(
            ClassDraft.state(
                int.class, "firstJump", "From here on, an outcome names the stage to go on with."))
        .addField(
            ClassDraft.field(array, "stages", "The stages; the last runs first.", PRIVATE, FINAL)
                .build())
        .addMethod(
            Method.constructor("Chains stages.")
                .parameter(int.class, "firstJump", "the outcome that leads to stage 0")
                .varargs(array, "stages", "the stages")
                .body("this.firstJump = firstJump;\nthis.stages = stages;\n"))
        .addMethod(
            run()
                .body(
                    """
                        int outcome = $L;
                        while (outcome >= firstJump) {
                          outcome = $L;
                        }
                        return outcome;
                        """,
                    run("stages[stages.length - 1]", "text", "from"),
                    run("stages[outcome - firstJump]", "text", "from")))
        .build();
  }

  private String firstIndex() {
    return takesStart ? "from" : "0";
  }

  private Method run() {
    Method run = Method.instance("run", "Reads a text.").text();
    return (takesStart ? run.parameter(int.class, "from", "where to begin") : run)
        .returns(int.class, "the outcome");
  }
}
