package shop;

import dev.precast.annotations.TextConverter;
import dev.precast.annotations.TextTemplate;

public final class Host {
  private final String text;

  @TextTemplate("{name:[a-z]}.{zone:[a-z]}:{port:[0-9a-f]}")
  public Host(String name, String zone, @TextConverter(Hex.class) Integer port) {
    this.text = name + " in " + zone + " at " + port;
  }

  @Override
  public String toString() {
    return text;
  }
}
