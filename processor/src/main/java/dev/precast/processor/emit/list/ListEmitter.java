package dev.precast.processor.emit.list;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.precast.engine.internal.number.Progression;
import dev.precast.processor.emit.number.SequenceEmitter;
import dev.precast.processor.emit.text.RegexMembers;
import dev.precast.processor.plan.ListPlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.Map;

/** Writes the public members of the class for {@code @BraceExpand} and {@code @FillRange}. */
public final class ListEmitter {
  private final ListPlan list;
  private final ClassDraft draft;
  private final PartEmitter parts;

  private ListEmitter(ListPlan list) {
    this.list = list;
    long size = list.root().size();
    this.draft =
        new ClassDraft(
            list.target(),
            (size == 1 ? "The one value" : "The " + Javadoc.number(size) + " values")
                + " of "
                + Javadoc.enumerate(list.patterns())
                + (list.cases() != null ? ", matched in any case." : "."),
            Javadoc.samples(list.samples().accepted(), list.samples().rejected()),
            RegexMembers.absenceNote(list.regex()));
    this.parts = new PartEmitter(draft, list.cases());
  }

  public static ClassDraft emit(ListPlan list) {
    ListEmitter emitter = new ListEmitter(list);
    ClassDraft draft = emitter.draft;
    draft.constant(int.class, "SIZE", "The number of values.", Literals.number(list.root().size()));
    if (list.joined() != null) {
      CodeBlock joined = Literals.string(list.joined());
      draft.constant(String.class, "JOINED", "All values in order, as one text.", joined);
    }
    emitter.addSearching();
    emitter.addListing();
    if (list.numbers() != null) {
      emitter.addLongs(list.numbers());
    }
    if (!list.constants().isEmpty()) {
      emitter.addNames();
    }
    RegexMembers.addPortable(draft, list.regex());
    return draft;
  }

  private void addSearching() {
    FixedLayoutEmitter layout =
        list.layout() == null ? null : new FixedLayoutEmitter(draft, list.layout());
    draft.add(
        Method.api("matches", "Tests whether a text is one of the values.")
            .text()
            .returns(boolean.class, "whether the whole text matches")
            .body(
                layout != null ? layout.matches() : CodeBlock.of("return indexOf(text) >= 0;\n")));
    draft.add(
        Method.api("indexOf", "Finds a text among the values.")
            .parameter(CharSequence.class, "text", "the text to find")
            .returns(int.class, "the index of the first value that matches, or -1")
            .body(layout != null ? layout.indexOf() : parts.searchWholeText(list.root())));
  }

  private void addListing() {
    CodeBlock get =
        CodeBlock.of(
            """
            if (index < 0 || index >= SIZE) {
              throw new $T("index " + index + ", size " + SIZE);
            }
            $L""",
            IndexOutOfBoundsException.class,
            parts.valueAtIndex(list.root()));
    draft.add(
        Method.api("get", "Returns one value.")
            .parameter(int.class, "index", "from 0 to {@code SIZE - 1}")
            .returns(String.class, "the value at that index")
            .mayThrow(IndexOutOfBoundsException.class, "if there is no such value")
            .body(get));
    draft.add(
        Method.api("values", "Returns all values, in order.")
            .returns(String[].class, "a fresh array")
            .body(parts.allValues(list.root())));
    ListViewEmitter.addTo(draft, list);
  }

  private void addLongs(Progression numbers) {
    draft.add(
        Method.api("longs", "Returns the numbers behind the values, in order.")
            .returns(long[].class, "a fresh array")
            .body(
                """
                long[] numbers = new long[SIZE];
                for (int index = 0; index < SIZE; index++) {
                  numbers[index] = $L;
                }
                return numbers;
                """,
                SequenceEmitter.memberAtIndex(numbers)));
  }

  private void addNames() {
    TypeSpec.Builder names =
        ClassDraft.utility("Names", "The values as constants, for {@code case} labels.", PUBLIC);
    for (Map.Entry<String, String> each : list.constants().entrySet()) {
      String summary = "The value " + Javadoc.code(each.getValue()) + ".";
      names.addField(
          ClassDraft.field(
                  TypeName.get(String.class), each.getKey(), summary, PUBLIC, STATIC, FINAL)
              .initializer(Literals.string(each.getValue()))
              .build());
    }
    draft.add(names.build());
  }
}
