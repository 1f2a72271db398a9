package dev.precast.integration;

import java.nio.file.Path;
import java.util.Locale;

/** A published artifact, as the running build has just packaged it. */
enum Artifact {
  ANNOTATIONS,
  ENGINE,
  PROCESSOR;

  static final Path CHECKOUT = Path.of(System.getProperty("precast.checkout")).normalize();
  static final String VERSION = System.getProperty("precast.version");

  String folder() {
    return name().toLowerCase(Locale.ROOT);
  }

  String id() {
    return "precast-" + folder();
  }

  Path jar() {
    return packaged(id() + "-" + VERSION + ".jar");
  }

  Path jar(String classifier) {
    return packaged(id() + "-" + VERSION + "-" + classifier + ".jar");
  }

  Path pom() {
    return packaged("published.pom");
  }

  private Path packaged(String name) {
    return CHECKOUT.resolve(folder()).resolve("target").resolve(name);
  }
}
