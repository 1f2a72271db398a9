package dev.precast.processor.emit.list;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.emit.text.TextReader;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.list.PerfectHash;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Writes arrays of values and their search: a perfect hash, or a few comparisons. */
final class WordsEmitter {

  /** A longer value stands only in its array. */
  private static final int LONGEST_REPEATED = 32;

  /** Ends at a variable that the search declares. */
  private static final Region WHOLE_TEXT = new Region(Position.ZERO, Position.of("length"));

  private final ClassDraft draft;
  private final TextReader reader;

  WordsEmitter(ClassDraft draft, TextReader reader) {
    this.draft = draft;
    this.reader = reader;
  }

  /** Returns the name of the array of a whole list. */
  String values(Part.Words words) {
    return array(words, "VALUES", "The values, in order.");
  }

  /** Returns the name of the array of a part. */
  String arrayOf(Part.Words words, int number) {
    return array(words, "WORDS_" + number, "Choices within the pattern, in order.");
  }

  CodeBlock searchWholeText(Part.Words words) {
    return search(words, values(words), "", WHOLE_TEXT);
  }

  CodeBlock search(Part.Words words, int number) {
    boolean isUnused = words.hash() == null && words.properties().maxLength() <= LONGEST_REPEATED;
    String array = isUnused ? "" : arrayOf(words, number);
    return search(words, array, array + "_", Region.PARAMETERS);
  }

  private CodeBlock search(Part.Words words, String array, String prefix, Region span) {
    CodeBlock.Builder code = CodeBlock.builder();
    PerfectHash hash = words.hash();
    if (hash != null || !span.equals(WHOLE_TEXT)) {
      code.addStatement(
          "int length = $L", span.equals(WHOLE_TEXT) ? "text.length()" : span.length());
    }
    if (hash == null) {
      return code.add(compareEach(words.values(), array, span)).build();
    }
    code.add(CompositeEmitter.lengthCheck(words.properties(), "length"));
    if (words.properties().minLength() == 0) {
      code.beginControlFlow("if (length == 0)")
          .addStatement("return $L", words.values().indexOf(""))
          .endControlFlow();
    }
    addHash(code, hash, Math.max(1, words.properties().minLength()), span);
    String ofShifts =
        "For each bucket of the hash, the shift that gives its values slots of their own.";
    String ofSlots = "For each slot of the hash, an index into " + array + ".";
    String shifts = table(prefix + "SHIFTS", ofShifts, hash.displacements());
    String slots = table(prefix + "SLOTS", ofSlots, hash.slots());
    code.addStatement("int shift = $L.charAt(hash >>> $L)", shifts, hash.bucketShift());
    code.addStatement(
        "int index = $L.charAt(((hash >>> $L) + shift) & $L)",
        slots,
        hash.slotShift(),
        hash.slots().length() - 1);
    code.addStatement("$T value = $L[index]", String.class, array);
    return code.addStatement(
            "return $L ? index : -1", isValue(CodeBlock.of("value"), "value.length()", span))
        .build();
  }

  /** Against a literal, HotSpot compares without a loop. */
  private CodeBlock compareEach(List<String> values, String array, Region span) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (String value : new LinkedHashSet<>(values)) {
      int index = values.indexOf(value);
      CodeBlock word =
          value.length() <= LONGEST_REPEATED
              ? Literals.string(value)
              : CodeBlock.of("$L[$L]", array, index);
      code.beginControlFlow("if ($L)", isValue(word, value.length(), span));
      code.addStatement("return $L", index).endControlFlow();
    }
    return code.addStatement("return -1").build();
  }

  private CodeBlock isValue(CodeBlock value, Object length, Region span) {
    return span.equals(WHOLE_TEXT)
        ? reader.isWholeText(value, length)
        : CodeBlock.of("length == $L && $L", length, reader.standsAt("start", value));
  }

  private void addHash(CodeBlock.Builder code, PerfectHash hash, int shortest, Region span) {
    code.add("// A perfect hash: it leads to the only value that the text can be.\n");
    List<Integer> positions = hash.positions();
    if (positions == null) {
      code.addStatement("int hash = length * $L", hex(hash.multiplier()))
          .beginControlFlow("for (int i = $L; i < $L; i++)", span.from(), span.to())
          .addStatement(
              "hash = ($T.rotateLeft(hash, $L) + $L) * $L",
              Integer.class,
              PerfectHash.ROTATION,
              reader.charAt(CodeBlock.of("i")),
              hex(hash.multiplier()))
          .endControlFlow();
      return;
    }
    List<CodeBlock> terms = new ArrayList<>();
    terms.add(CodeBlock.of("length * $L", hex(hash.weight(0))));
    for (int position : positions) {
      CodeBlock character = reader.charAt(indexAt(position, shortest, span));
      terms.add(CodeBlock.of("$L * $L", character, hex(hash.weight(terms.size()))));
    }
    code.addStatement("int hash = $L", CodeBlock.join(terms, "\n+ "));
  }

  private static String hex(int number) {
    return "0x" + Integer.toHexString(number);
  }

  private static CodeBlock indexAt(int position, int shortest, Region span) {
    if (position >= 0) {
      return position < shortest
          ? CodeBlock.of("$L", span.from().plus(position))
          : CodeBlock.of("$T.min($L, $L - 1)", Math.class, span.from().plus(position), span.to());
    }
    return -position <= shortest
        ? CodeBlock.of("$L", span.to().plus(position))
        : CodeBlock.of("$T.max($L, $L - $L)", Math.class, span.from(), span.to(), -position);
  }

  private String table(String wanted, String summary, String chars) {
    return draft.helperConstant(
        List.of(this, wanted), wanted, TypeName.get(String.class), summary, () -> onNewLine(chars));
  }

  private static CodeBlock onNewLine(String chars) {
    return Literals.onNewLine(Literals.string(chars));
  }

  private String array(Part.Words words, String wanted, String summary) {
    String separator = words.separator();
    return draft.helperConstant(
        List.of(this, wanted),
        wanted,
        TypeName.get(String[].class),
        summary,
        () ->
            separator == null ? Literals.array(words.values()) : packed(words.values(), separator));
  }

  private CodeBlock packed(List<String> values, String separator) {
    String method =
        draft.helper(
            Method.helper("unpack", "Splits values that are too many for an array initializer.")
                .parameter(int.class, "count")
                .parameter(String.class, "packed")
                .returns(String[].class)
                .body(
                    """
                  char separator = packed.charAt(packed.length() - 1);
                  $1T[] values = new $1T[count];
                  for (int i = 0, start = 0; i < count; i++) {
                    int end = packed.indexOf(separator, start);
                    values[i] = packed.substring(start, end);
                    start = end + 1;
                  }
                  return values;
                  """,
                    String.class));

    return CodeBlock.of(
        "$L($L,$L)", method, values.size(), onNewLine(String.join(separator, values) + separator));
  }
}
