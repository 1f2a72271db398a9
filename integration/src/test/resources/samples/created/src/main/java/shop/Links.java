package shop;

import dev.precast.annotations.TextTemplate;
import java.util.List;

public final class Links {
  @TextTemplate("{links;separator=,}")
  public static String all(List<Link> links) {
    return links.toString();
  }
}
