package dev.precast.engine.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes up trees with ignore files that nearly match them. All text is one char for each byte. */
final class IgnoreSample {
  private static final List<String> NAME_PARTS =
      List.of(
          "a",
          "a",
          "a",
          "b",
          "b",
          "B",
          "1",
          ".x",
          " ",
          "-",
          "]",
          "[",
          "!",
          "#",
          "*",
          "?",
          "\\",
          ":",
          "^",
          "\t",
          "\r",
          "\f",
          "\013",
          "\177",
          "\303\251",
          "\351",
          "\377");
  private static final List<String> WILDCARDS =
      List.of("*", "*", "*", "?", "?", "**", "***", "**/", "/**", "/**/", "**\\/", "\\", "/", "");
  private static final List<String> MEMBERS =
      List.of(
          "a",
          "b",
          "a-b",
          "b-a",
          "-",
          "]",
          "[",
          "\\",
          "\\]",
          "\\-",
          "!",
          "^",
          "/",
          ":",
          "[:",
          ":]",
          " -~",
          "\303",
          "\200-\377",
          "[:nope:]",
          "[::]",
          "[:]");
  private static final List<String> CLASSES =
      List.of(
          "alnum", "alpha", "blank", "cntrl", "digit", "graph", "lower", "print", "punct", "space",
          "upper", "xdigit");

  private final Random random;

  IgnoreSample(long seed) {
    this.random = new Random(seed);
  }

  /** Returns the path with these bytes, which no charset need be able to spell. */
  static Path resolve(Path directory, String bytes) {
    String escaped = HexFormat.of().withPrefix("%").formatHex(bytes.getBytes(ISO_8859_1));
    return Path.of(URI.create(directory.toUri() + escaped.replace("%2f", "/")));
  }

  /** Fills a new directory, and returns its ignore files for a failure's message. */
  String create(Path root) throws IOException {
    Files.createDirectories(root);
    List<String> names = Stream.generate(this::name).limit(4).toList();
    List<String> files = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      String path = join(1 + random.nextInt(4), "/", names);
      if (files.stream()
          .noneMatch(f -> (f + "/").startsWith(path + "/") || path.startsWith(f + "/"))) {
        files.add(path);
        Files.createDirectories(resolve(root, path).getParent());
        Files.createFile(resolve(root, path));
      }
    }
    StringBuilder description = new StringBuilder();
    String somePath = pick(files);
    for (String directory : List.of("", somePath.substring(0, somePath.indexOf('/') + 1))) {
      String rules = rules(files, directory);
      Files.writeString(resolve(root, directory + ".gitignore"), rules, ISO_8859_1);
      description.append(directory).append(".gitignore:\n").append(rules).append('\n');
    }
    return description.toString();
  }

  private String name() {
    return join(1 + random.nextInt(2), "", NAME_PARTS);
  }

  private String rules(List<String> files, String directory) {
    List<String> below = files.stream().filter(file -> file.startsWith(directory)).toList();
    StringBuilder text = new StringBuilder(oneIn(10) ? "\357\273\277" : "");
    for (int i = random.nextInt(4); i >= 0; i--) {
      text.append(rule(pick(below).substring(directory.length())));
      text.append(pick(i == 0 ? List.of("\n", "", "\r") : List.of("\n", "\n", "\r\n", "\n\n")));
    }
    return text.toString();
  }

  private String rule(String path) {
    List<String> names = List.of(path.split("/", -1));
    int from = oneIn(2) ? 0 : random.nextInt(names.size());
    int to = from + 1 + random.nextInt(names.size() - from);
    StringBuilder rule = new StringBuilder(oneIn(4) ? "!" : "");
    rule.append(oneIn(3) ? pick(List.of("/", "/", "**/", "/**/", "./", " ")) : "");
    for (char c : String.join("/", names.subList(from, to)).toCharArray()) {
      switch (random.nextInt(12)) {
        case 0, 1 -> rule.append(pick(WILDCARDS));
        case 2 -> rule.append(c).append(pick(WILDCARDS));
        case 3, 4 -> rule.append(bracket(c));
        case 5, 6, 7 -> rule.append('\\').append(c);
        default -> rule.append(c);
      }
    }
    rule.append(oneIn(3) ? pick(List.of("/", "/", "/**", "/*", "//", " ", "\\ ", "/ ")) : "");
    // Stars that end a plain prefix are left to a table, since versions of git differ on them.
    return rule.toString().replaceFirst("^(!?+[^*?\\[\\\\]*[^*?\\[\\\\/])\\*\\*+", "$1*");
  }

  private String bracket(char c) {
    StringBuilder bracket = new StringBuilder(pick(List.of("[", "[", "[!", "[^")));
    for (int i = random.nextInt(4); i >= 0; i--) {
      switch (random.nextInt(4)) {
        case 0 -> bracket.append(c);
        case 1 -> bracket.append("[:").append(pick(CLASSES)).append(":]");
        default -> bracket.append(pick(MEMBERS));
      }
    }
    return bracket + (oneIn(15) ? "" : "]");
  }

  private String join(int count, String separator, List<String> parts) {
    return String.join(separator, Stream.generate(() -> pick(parts)).limit(count).toList());
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
