package dev.precast.benchmarks.template;

import static java.util.stream.Collectors.joining;

import dev.precast.annotations.TextTemplate;
import dev.precast.benchmarks.template.Task.Contender;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Short texts that people type: an id, a command, labels, and a text with placeholders. */
final class Typed {
  private static final Pattern INVOICE = Pattern.compile("INV-([0-9]+)-([0-9]+)");
  private static final Pattern COMMAND =
      Pattern.compile("\\s*set\\s+([a-z]+)\\s*=\\s*([-+]?[0-9]+)\\s*", Pattern.CASE_INSENSITIVE);
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([a-z]+)}");

  @TextTemplate(value = "INV-{year}-{serial}", className = "InvoiceLookup")
  record Invoice(int year, int serial) {}

  @TextTemplate(
      value = "set {key:[a-z]} = {n}",
      ignoreCase = true,
      lenientSpaces = true,
      className = "CommandLookup")
  record Command(String key, int n) {}

  @TextTemplate(value = "$\\{{name:[a-z]}}", search = true, className = "PlaceholderLookup")
  record Placeholder(String name) {}

  @TextTemplate(value = "{all:{key:[a-z0-9]}={value};separator=,}", className = "LabelsLookup")
  record Labels(Map<String, Integer> all) {}

  private Typed() {}

  static Task<String> findInvoice() {
    return new Task<>(
        random -> invoice(random, Samples.isSpoiled(random) ? "" : "-"),
        List.of(
            new Contender<>("Precast", InvoiceLookup::find),
            new Contender<>("indexOf", Typed::invoiceByHand)));
  }

  static Task<String> refuseInvoice() {
    return new Task<>(
        random -> invoice(random, "-x"),
        List.of(
            new Contender<>("Precast", text -> refuses(InvoiceLookup::parse, text)),
            new Contender<>("Pattern", text -> refuses(Typed::checkInvoice, text))));
  }

  static Task<String> findCommand() {
    List<String> blanks = List.of("", " ", " ", "  ");
    return new Task<>(
        random ->
            Samples.oneOf(random, blanks)
                + Samples.oneOf(random, List.of("set ", "SET ", "Set  "))
                + Samples.word(random)
                + Samples.oneOf(random, blanks)
                + (Samples.isSpoiled(random) ? ":" : "=")
                + Samples.oneOf(random, blanks)
                + random.nextInt(10_000),
        List.of(
            new Contender<>("Precast", CommandLookup::find),
            new Contender<>(
                "Pattern",
                text ->
                    Separators.matchOf(COMMAND, text)
                        .map(
                            match ->
                                new Command(match.group(1), Integer.parseInt(match.group(2)))))));
  }

  static Task<String> replacePlaceholders() {
    return new Task<>(
        random ->
            Samples.words(random, 10)
                + " ${"
                + Samples.word(random)
                + "} "
                + Samples.words(random, 10)
                + " ${"
                + Samples.word(random)
                + "} "
                + Samples.words(random, 10),
        List.of(
            new Contender<>(
                "Precast", text -> PlaceholderLookup.replaceAll(text, Placeholder::name)),
            new Contender<>(
                "Pattern", text -> PLACEHOLDER.matcher(text).replaceAll(match -> match.group(1)))));
  }

  static Task<String> findLabels(int count) {
    return new Task<>(
        random ->
            IntStream.range(0, count)
                .mapToObj(i -> Samples.word(random) + i + "=" + random.nextInt(1_000))
                .collect(joining(",")),
        List.of(
            new Contender<>("Precast", LabelsLookup::parse),
            new Contender<>("split", Typed::labelsBySplit)));
  }

  private static String invoice(Random random, String middle) {
    return "INV-" + random.nextInt(1990, 2030) + middle + random.nextInt(100_000);
  }

  private static Optional<Invoice> invoiceByHand(String text) {
    int dash = text.indexOf('-', 4);
    return !text.startsWith("INV-") || dash < 0
        ? Optional.empty()
        : Optional.of(
            new Invoice(
                Integer.parseInt(text, 4, dash, 10),
                Integer.parseInt(text, dash + 1, text.length(), 10)));
  }

  private static void checkInvoice(String text) {
    if (!INVOICE.matcher(text).matches()) {
      throw new IllegalArgumentException("Not an invoice: " + text);
    }
  }

  private static boolean refuses(Consumer<String> parser, String text) {
    try {
      parser.accept(text);
      return false;
    } catch (IllegalArgumentException refusal) {
      return refusal.getMessage() != null;
    }
  }

  private static Labels labelsBySplit(String text) {
    Map<String, Integer> all = new LinkedHashMap<>();
    for (String entry : text.split(",", -1)) {
      int at = entry.indexOf('=');
      all.put(entry.substring(0, at), Integer.valueOf(entry.substring(at + 1)));
    }
    return new Labels(all);
  }
}
