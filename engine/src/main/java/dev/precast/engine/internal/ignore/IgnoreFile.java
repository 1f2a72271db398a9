package dev.precast.engine.internal.ignore;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.automaton.Cursor;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.expr.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compiles the rules of one ignore file into an automaton whose outcome the last match gives. */
final class IgnoreFile {
  static final int UNDECIDED = 0;
  static final int IGNORED = 1;
  static final int KEPT = 2;

  private static final String UTF_8_MARK = Bytes.of(Character.toString(0xFEFF));
  private static final List<String> UTF_16_MARKS = List.of("\377\376", "\376\377");

  private IgnoreFile() {}

  static Cursor parse(String text) {
    if (text.indexOf(0) >= 0) {
      throw new IllegalArgumentException(
          "Line %s of the rules has a NUL character. If they come from a UTF-16 file, decode it so."
              .formatted(lineOfNul(text)));
    }
    return compile(Bytes.of(text));
  }

  static Cursor read(Path file) throws IOException {
    String bytes = decode(file);
    // Git would cut each line at the NUL, which makes "*" of "*.log".
    if (bytes.indexOf(0) >= 0) {
      throw refusal(
          file,
          "Line "
              + lineOfNul(bytes)
              + " has a NUL byte, as UTF-16 without a byte-order mark and UTF-32 do. Save the file as UTF-8.");
    }
    return compile(bytes);
  }

  private static String decode(Path file) throws IOException {
    byte[] content;
    try (InputStream in = Files.newInputStream(file)) {
      content = in.readNBytes(Limits.IGNORE_FILE_BYTES + 1);
    }
    if (content.length > Limits.IGNORE_FILE_BYTES) {
      throw refusal(file, "The ignore file is over the limit of 4 MiB. Use fewer, wider rules.");
    }
    String bytes = new String(content, ISO_8859_1);
    if (UTF_16_MARKS.stream().noneMatch(bytes::startsWith)) {
      return bytes;
    }
    try {
      return Bytes.of(UTF_16.newDecoder().decode(ByteBuffer.wrap(content)).toString());
    } catch (CharacterCodingException e) {
      IOException refusal =
          refusal(file, "The file starts as UTF-16, but does not go on so. Save it as UTF-8.");
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static Cursor compile(String bytes) {
    int start = bytes.startsWith(UTF_8_MARK) ? UTF_8_MARK.length() : 0;
    String[] lines = bytes.substring(start).split("\n", -1);
    List<Rule> rules = new ArrayList<>();
    for (int i = lines.length - 1; i >= 0; i--) {
      RuleParser.parse(lines[i]).ifPresent(rules::add);
    }
    Program program = new Program(List.of(new Program.Case(rules, IGNORED, KEPT)), UNDECIDED);
    return new Automaton(program).start();
  }

  private static long lineOfNul(String text) {
    return 1 + text.chars().takeWhile(c -> c != 0).filter(c -> c == '\n').count();
  }

  private static IOException refusal(Path file, String reason) {
    return new FileSystemException(file.toString(), null, reason);
  }
}
