package dev.precast.examples;

import static com.google.common.truth.Truth.assertWithMessage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssetTest {
  @ParameterizedTest(name = "[{0}] {2}")
  @CsvSource({
    "static/js/app.3f9c.js, FINGERPRINTED, comes before the general case",
    "static/js/app.js,      STATIC,        no fingerprint",
    "static/js/app.js.map,  NOT_FOUND,     excluded",
    "static/../secret,      NOT_FOUND,     no wildcard matches two dots",
    "static/.env,           NOT_FOUND,     hidden",
    "about.html,            PAGE,          listed",
    "blog/2026/hello,       PAGE,          a wildcard crosses slashes",
  })
  void routes(String path, Asset expected, String reason) {
    assertWithMessage(reason).that(Asset.route(path)).isEqualTo(expected);
  }
}
