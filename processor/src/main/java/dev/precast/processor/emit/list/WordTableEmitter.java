package dev.precast.processor.emit.list;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.precast.processor.emit.text.TextReader;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.List;

/** Writes a hash table of file names that is searched for a part of a text, without copying it. */
public final class WordTableEmitter {
  /** So few are taken that most words which are not there meet an empty one. */
  private static final int SLOTS_PER_WORD = 4;

  private WordTableEmitter() {}

  public static ClassName type(ClassDraft draft) {
    return draft.helperType("words", "WordTable", type -> table(draft, type));
  }

  public static CodeBlock create(ClassName type, List<List<String>> wordsByRank) {
    int words = wordsByRank.stream().mapToInt(List::size).sum();
    CodeBlock lists =
        wordsByRank.stream()
            .map(each -> Literals.string(String.join("/", each)))
            .collect(CodeBlock.joining(",\n"));
    int slots = Integer.highestOneBit(2 * SLOTS_PER_WORD * words - 1);
    return CodeBlock.of("new $T(/* slots= */ $L,$L)", type, slots, Literals.onNewLine(lists));
  }

  private static TypeSpec table(ClassDraft draft, ClassName type) {
    return ClassDraft.helperClass(type, "Words with their ranks, in a hash table.")
        .addField(ClassDraft.state(String[].class, "words", "The word in each slot, or null."))
        .addField(ClassDraft.state(int[].class, "ranks", "The rank in each slot, or 0."))
        .addField(ClassDraft.state(int.class, "longest", "The length of the longest word."))
        .addMethod(
            Method.constructor("Fills the table.")
                .parameter(int.class, "slots", "a power of two above the number of words")
                .varargs(
                    ArrayTypeName.of(String.class),
                    "lists",
                    "the words of rank 1, of rank 2 and so on, with slashes between them")
                .body(
                    """
                    words = new $1T[slots];
                    ranks = new int[slots];
                    int length = 0;
                    for (int rank = 1; rank <= lists.length; rank++) {
                      for ($1T word : lists[rank - 1].split("/", -1)) {
                        if (!word.isEmpty()) {
                          int slot = slotOf(word, 0, word.length());
                          words[slot] = word;
                          ranks[slot] = rank;
                          length = $2T.max(length, word.length());
                        }
                      }
                    }
                    longest = length;
                    """,
                    String.class,
                    Math.class))
        .addMethod(
            Method.instance("rankOf", "Looks up a part of a text.")
                .span()
                .returns(int.class, "its rank, or 0 if it is none of the words")
                .body("return end - start > longest ? 0 : ranks[slotOf(text, start, end)];\n"))
        .addMethod(
            Method.instance("slotOf", "Finds the place for a part of a text.")
                .span()
                .returns(int.class, "the slot that has it, or else an empty one")
                .body(
                    """
                    int hash = 0;
                    for (int i = start; i < end; i++) {
                      hash = 31 * hash + text.charAt(i);
                    }
                    int mask = words.length - 1;
                    int slot = (hash * 0x9E3779B9) >>> $T.numberOfLeadingZeros(mask);
                    while (words[slot] != null
                        && (words[slot].length() != end - start || !$L)) {
                      slot = (slot + 1) & mask;
                    }
                    return slot;
                    """,
                    Integer.class,
                    new TextReader(draft).standsAt("start", CodeBlock.of("words[slot]"))))
        .build();
  }
}
