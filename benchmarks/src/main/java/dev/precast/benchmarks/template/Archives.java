package dev.precast.benchmarks.template;

import com.google.mu.util.StringFormat;
import dev.precast.annotations.TextTemplate;
import dev.precast.benchmarks.template.Task.Contender;
import dev.precast.engine.template.Template;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** File names, in which only later text shows which dot ends the name. */
final class Archives {
  private static final String TEMPLATE = "{name}.{ext:gz,tar.bz2}";
  private static final Pattern PATTERN = Pattern.compile("([^/]+)\\.(gz|tar\\.bz2)");
  private static final Pattern STEM = Pattern.compile("([^/]+?)\\.([^/]+)");
  private static final StringFormat GZ = new StringFormat("{name}.gz");
  private static final StringFormat BZ2 = new StringFormat("{name}.tar.bz2");

  @TextTemplate(value = TEMPLATE, className = "ArchiveLookup")
  record Archive(String name, String ext) {}

  @TextTemplate(value = "{name;shortest}.{ext}", className = "StemLookup")
  record Stem(String name, String ext) {}

  private Archives() {}

  static Task<String> findStem() {
    return new Task<>(
        Archives::text,
        List.of(
            new Contender<>("Precast", StemLookup::find),
            new Contender<>("Pattern", Archives::stemByPattern)));
  }

  static Task<String> find() {
    return finding(ArchiveLookup::find);
  }

  static Task<String> findAtRunTime() {
    Template template = Template.compile(TEMPLATE);
    return finding(
        text ->
            template
                .find(text)
                .map(fields -> new Archive(fields.text("name"), fields.text("ext"))));
  }

  private static Task<String> finding(Function<String, Optional<Archive>> own) {
    return new Task<>(
        Archives::text,
        List.of(
            new Contender<>("Precast", own),
            new Contender<>("Pattern", Archives::byPattern),
            new Contender<>("Mug", Archives::byMug)));
  }

  private static String text(Random random) {
    String version = "-" + random.nextInt(20) + "." + random.nextInt(40);
    String name =
        Samples.word(random)
            + Samples.oneOf(random, List.of("", ".log", ".tar", version, version + ".linux.x64"));
    return name
        + Samples.oneOf(
            random,
            Samples.isSpoiled(random)
                ? List.of(".zip", ".tar.xz", ".gz.part", "/data.gz")
                : List.of(".gz", ".tar.bz2"));
  }

  private static Optional<Archive> byPattern(String text) {
    Matcher matcher = PATTERN.matcher(text);
    return matcher.matches()
        ? Optional.of(new Archive(matcher.group(1), matcher.group(2)))
        : Optional.empty();
  }

  private static Optional<Stem> stemByPattern(String text) {
    Matcher matcher = STEM.matcher(text);
    return matcher.matches()
        ? Optional.of(new Stem(matcher.group(1), matcher.group(2)))
        : Optional.empty();
  }

  private static Optional<Archive> byMug(String text) {
    if (text.indexOf('/') >= 0) {
      return Optional.empty();
    }
    return GZ.parse(text, name -> new Archive(name, "gz"))
        .or(() -> BZ2.parse(text, name -> new Archive(name, "tar.bz2")));
  }
}
