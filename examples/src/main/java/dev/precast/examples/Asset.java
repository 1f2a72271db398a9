package dev.precast.examples;

import dev.precast.annotations.Otherwise;
import dev.precast.annotations.PatternSwitch;
import dev.precast.annotations.When;

/** Routes the path of a request to the way it is served. The first case that matches wins. */
@PatternSwitch
enum Asset {
  @When(glob = "static/**/*.+([0-9a-f]).{js,css}")
  FINGERPRINTED("max-age=31536000, immutable"),

  @When(glob = {"static/**", "!**/*.map"})
  STATIC("max-age=3600"),

  @When(braces = "{index,about,pricing}.html", wildcard = "blog/*")
  PAGE("no-cache"),

  @Otherwise
  NOT_FOUND("no-store");

  private final String cacheControl;

  Asset(String cacheControl) {
    this.cacheControl = cacheControl;
  }

  static Asset route(String path) {
    return AssetLookup.of(path);
  }

  String cacheControl() {
    return cacheControl;
  }
}
