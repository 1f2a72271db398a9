package dev.precast.engine.internal.runtime.text;

import static com.google.common.truth.Truth.assertThat;

import java.nio.CharBuffer;
import org.junit.jupiter.api.Test;

class QuotesTest {
  @Test
  void aQuoteIsOneLine() {
    assertThat(Quotes.quote("a\n\r\t\0\u0085\u2028\u2029\ud83d é😀"))
        .isEqualTo("\"a\\n\\r\\t\\u0000\\u0085\\u2028\\u2029\\ud83d é😀\"");
  }

  @Test
  void whatCannotBeSeenIsAnEscape() {
    assertThat(Quotes.quote("\ufeff\u00a0\u200b\u00ad\u202e\u3000\u3164\ufe0f\udb40\udc41\ue000 7"))
        .isEqualTo(
            "\"\\ufeff\\u00a0\\u200b\\u00ad\\u202e\\u3000\\u3164\\ufe0f\\udb40\\udc41\\ue000 7\"");
  }

  @Test
  void aLongTextLosesItsMiddle() {
    String half = "a".repeat(50);

    assertThat(Quotes.quote(half + half)).isEqualTo('"' + half + half + '"');
    assertThat(Quotes.quote(half + "b" + half)).isEqualTo('"' + half + "..." + half + '"');
  }

  @Test
  void noCutPartsAPair() {

    assertThat(Quotes.quote(CharBuffer.wrap("a" + "😀".repeat(99) + "b")))
        .isEqualTo("\"a" + "😀".repeat(25) + "..." + "😀".repeat(24) + "b\"");
  }
}
