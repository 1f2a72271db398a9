package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.DecimalRegex;
import dev.precast.annotations.RangeRegex;
import dev.precast.annotations.TextTemplate;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code ANCHORED_REGEX} as the pattern of a JSON Schema under Ajv, and as that of an HTML form.
 */
@Tag("slow")
final class JsonSchemaIT {
  @RangeRegex(min = 1, max = 65535, className = "SchemaPort")
  interface Port {}

  @BraceExpand(
      value = {"{eu,us}-{1..3}", "x{.,/,(,),|,-,&,😀}"},
      className = "SchemaRegion")
  interface Region {}

  @DecimalRegex(min = "-90", max = "90", maxScale = 2, className = "SchemaLatitude")
  interface Latitude {}

  @TextTemplate(
      value = "{host:[a-z./(){|}&~-]}{,:{port:1..99}}={rest:**}",
      multiline = true,
      className = "SchemaEntry")
  interface Entry {}

  /** Prints the index of each text that is valid. Ajv sets the flag u, and a form the flag v. */
  private static final String SCRIPT =
      """
      const Ajv = require('ajv');
      const [pattern, ...texts] = require('fs').readFileSync('input.txt', 'utf8').split('\\0');
      const form = new RegExp(pattern, 'v');
      for (const test of [new Ajv().compile({type: 'string', pattern}), text => form.test(text)]) {
        console.log(texts.flatMap((text, index) => test(text) ? [index] : []).join());
      }
      """;

  @TempDir static Path project;

  @BeforeAll
  static void installAjv() throws Exception {
    Command.installed("npm")
        .with("install", "--prefix", project, "--ignore-scripts", "--no-audit", "ajv@8.17.1")
        .succeeds();
  }

  @Test
  void aRange() throws Exception {
    check(
        SchemaPort.ANCHORED_REGEX,
        IntStream.rangeClosed(1, 65535).mapToObj(Integer::toString).toList(),
        List.of("", "0", "65536", "080", "-1", "80\n", "\n80", "x80", "80x"));
  }

  @Test
  void aList() throws Exception {
    check(
        SchemaRegion.ANCHORED_REGEX,
        List.of("eu-1", "us-3", "x.", "x/", "x(", "x)", "x|", "x-", "x&", "x😀"),
        List.of("eu-4", "eu-11", "xeu-1", "eu-1\n", "x", "xx", "x..", "x😁"));
  }

  @Test
  void aDecimal() throws Exception {
    check(
        SchemaLatitude.ANCHORED_REGEX,
        List.of("0", "-90", "90.00", "-0.01", "89.9"),
        List.of("90.01", "91", "190", "-0", "1.234", "1x2", "1.", "1\n"));
  }

  @Test
  void aTemplate() throws Exception {
    check(
        SchemaEntry.ANCHORED_REGEX,
        List.of("a=b", "a.b:99==", "./(){|}&~-=😀", "a=two\nlines"),
        List.of("a=", "A=b", "Aa=b", "a:100=b", "a:=b", "\na=b"));
  }

  @Test
  void withoutAnchorsASchemaAcceptsTooMuch() throws Exception {
    check(SchemaPort.REGEX, List.of("80", "65536", "x80"), List.of("x"));
  }

  private static void check(String pattern, List<String> valid, List<String> invalid)
      throws Exception {
    Files.writeString(
        project.resolve("input.txt"),
        Stream.of(List.of(pattern), valid, invalid).flatMap(List::stream).collect(joining("\0")));
    String indexes =
        IntStream.range(0, valid.size()).mapToObj(Integer::toString).collect(joining(","));

    String output = Command.installed("node").with("--eval", SCRIPT).in(project).succeeds();

    assertThat(output.lines()).containsExactly(indexes, indexes);
  }
}
