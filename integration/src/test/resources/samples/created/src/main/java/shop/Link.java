package shop;

import dev.precast.annotations.TextTemplate;

@TextTemplate("{from}>{to}")
public final class Link {
  private final String text;

  public Link(Host from, Host to) {
    this.text = from + " to " + to;
  }

  @Override
  public String toString() {
    return text;
  }
}
