package dev.precast.examples;

import dev.precast.annotations.TextTemplate;
import org.jspecify.annotations.Nullable;

/** An IPv4 address from a form or a file, with a port or without. */
@TextTemplate("{a:0..255}.{b:0..255}.{c:0..255}.{d:0..255}{,:{port:1..65535}}")
record Endpoint(int a, int b, int c, int d, @Nullable Integer port) {

  boolean isLoopback() {
    return a == 127;
  }

  /** Returns the endpoint as text, with {@code usual} for a port that was left out. */
  String withDefaultPort(int usual) {
    return EndpointLookup.format(a, b, c, d, port == null ? usual : port);
  }
}
