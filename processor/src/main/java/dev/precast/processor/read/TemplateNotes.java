package dev.precast.processor.read;

import dev.precast.engine.internal.parse.Escapes;
import dev.precast.engine.internal.template.syntax.FieldOptions;
import dev.precast.engine.internal.template.syntax.Spec;
import dev.precast.engine.internal.template.syntax.Syntax;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.report.AnnotationNote;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Remarks on a template that is valid, but probably does not mean what its author thinks. */
record TemplateNotes(Definition definition, Location location, Findings findings) {
  private static final Pattern OPEN_RANGE = Pattern.compile("-?[0-9]++\\.\\.|\\.\\.-?[0-9]++");
  private static final Pattern BRACKET = Pattern.compile("(?s)\\{\\[.*](;.*)?}");

  void check(Node.Struct root, boolean searches) {
    List<Syntax> nodes = definition.parse(definition.pattern());
    checkRun(nodes, root);
    String delimiters = definition.options().delimiters();
    if (searches && delimiters.equals(TextOptions.DEFAULT.delimiters()) && !nodes.isEmpty()) {
      Stream.of(nodes.get(0), nodes.get(nodes.size() - 1))
          .filter(node -> node instanceof Syntax.Field field && isFreeText(field, root))
          .map(Syntax.Field.class::cast)
          .findFirst()
          .ifPresent(
              field -> note(AnnotationNote.GREEDY_SEARCH, field, field.written(), field.name()));
    }
  }

  private void checkRun(List<Syntax> nodes, Node.Struct root) {
    String delimiters = definition.options().delimiters();
    for (int i = 0; i < nodes.size(); i++) {
      Syntax node = nodes.get(i);
      if (node instanceof Syntax.Text text
          && text.text().contains("/")
          && !delimiters.contains("/")) {
        if (findings.all().stream()
            .noneMatch(each -> each.is(AnnotationNote.SLASH_NOT_A_DELIMITER))) {
          note(
              AnnotationNote.SLASH_NOT_A_DELIMITER, text, "/", Escapes.add("/" + delimiters, "\""));
        }
      } else if (node instanceof Syntax.Choices list) {
        if (i + 1 < nodes.size() && isSign(list) && isNumber(nodes.get(i + 1), root)) {
          note(
              AnnotationNote.LOST_SIGN,
              list,
              list.written(),
              "{sign:" + list.written().substring(1));
        }
        checkList(list);
        list.choices().forEach(choice -> checkRun(choice, root));
      }
    }
  }

  private void checkList(Syntax.Choices list) {
    String written = list.written();
    for (List<Syntax> choice : list.choices()) {
      for (Syntax node : choice) {
        String text = node instanceof Syntax.Text own ? own.text() : "";
        int offset = node.source().offset() - list.source().offset();
        if (!written.startsWith(text, offset)) {
          continue; // A backslash shows that the text is meant.
        }
        if (choice.size() == 1 && OPEN_RANGE.matcher(text).matches()) {
          String braced =
              written.substring(0, offset)
                  + "{"
                  + text
                  + "}"
                  + written.substring(offset + text.length());
          note(AnnotationNote.LIST_LIKE_FIELD, list, written, "write " + braced);
          return;
        }
        boolean hasOption =
            Stream.of(text.split(";", -1)).skip(1).anyMatch(FieldOptions::startsWithOption);
        if (hasOption
            || (offset == 1
                && !text.isEmpty()
                && BRACKET.matcher(written).matches()
                && !text.contains("]"))) {
          note(
              AnnotationNote.LIST_LIKE_FIELD,
              list,
              written,
              "write " + written.replaceAll("(?<!\\\\),", "\\\\,"));
          return;
        }
      }
    }
  }

  private static boolean isSign(Syntax.Choices list) {
    Set<String> values =
        new HashSet<>(List.of(list.written().replaceAll("^.|.$", "").split(",", -1)));
    return values.contains("-") && values.size() > 1 && Set.of("-", "+", "").containsAll(values);
  }

  private static boolean isNumber(Syntax node, Node.Struct root) {
    Token token = tokenOf(node, root);
    return token instanceof Token.Whole
        || token instanceof Token.Decimal
        || token == Token.Standard.DOUBLE;
  }

  private static boolean isFreeText(Syntax.Field field, Node.Struct root) {
    return field.spec() instanceof Spec.Absent && tokenOf(field, root) instanceof Token.Run;
  }

  private static @Nullable Token tokenOf(Syntax node, Node.Struct root) {
    Node.Field field = node instanceof Syntax.Field group ? root.field(group.name()) : null;
    return field == null ? null : field.token();
  }

  private void note(AnnotationNote note, Syntax node, String part, String mended) {
    findings.add(note.at(location, node.source(), part, mended));
  }
}
