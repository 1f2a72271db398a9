package dev.precast.benchmarks.validation;

import static java.util.stream.Collectors.joining;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.RangeRegex;
import dev.precast.annotations.TextTemplate;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** A bean with one text, once with a generated constraint and once with the same regex. */
@SuppressWarnings("ImmutableEnumChecker") // None of the functions has state.
enum Form {
  PORT("a port", OwnPort::new, PeerPort::new, random -> "" + random.nextInt(1, 65536)),
  HOST(
      "one of 400 hosts",
      OwnHost::new,
      PeerHost::new,
      random -> "web" + random.nextInt(1, 201) + (random.nextBoolean() ? ".eu" : ".us")),
  ADDRESS(
      "an IPv4 address",
      OwnAddress::new,
      PeerAddress::new,
      random -> random.ints(4, 0, 256).mapToObj(Integer::toString).collect(joining(".")));

  static final int INPUTS = 4096;

  @RangeRegex(min = 1, max = 65535, className = "Ports", constraint = "ValidPort")
  record OwnPort(@ValidPort String text) {}

  record PeerPort(@Pattern(regexp = Ports.REGEX) String text) {}

  @BraceExpand(value = "web{1..200}.{eu,us}", className = "Hosts", constraint = "ValidHost")
  record OwnHost(@ValidHost String text) {}

  record PeerHost(@Pattern(regexp = Hosts.REGEX) String text) {}

  @TextTemplate(
      value = "{0..255}.{0..255}.{0..255}.{0..255}",
      className = "Addresses",
      constraint = "ValidAddress")
  interface Address {}

  record OwnAddress(@ValidAddress String text) {}

  record PeerAddress(@Pattern(regexp = Addresses.REGEX) String text) {}

  enum Contender {
    PRECAST,
    PATTERN
  }

  final String title;
  private final Function<String, ?> own;
  private final Function<String, ?> peer;
  private final Function<Random, String> validText;

  Form(
      String title,
      Function<String, ?> own,
      Function<String, ?> peer,
      Function<Random, String> validText) {
    this.title = title;
    this.own = own;
    this.peer = peer;
    this.validText = validText;
  }

  /** Returns beans with the same texts for each contender. An invalid text ends in a typo. */
  List<Object> beans(Contender contender, boolean valid) {
    Random random = new Random(1);
    return Stream.generate(() -> validText.apply(random) + (valid ? "" : "x"))
        .limit(INPUTS)
        .<Object>map(contender == Contender.PRECAST ? own : peer)
        .toList();
  }
}
