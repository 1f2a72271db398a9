package dev.precast.benchmarks.harness;

import java.util.List;
import java.util.Locale;

/** Draws each race's ratio to its main peer as a bar on a logarithmic scale, in SVG. */
final class Chart {
  private static final int ROW = 18;
  private static final int TOP = 50;
  private static final int LEVEL = 450;
  private static final int DECADE = 110;
  private static final int WIDTH = 980;

  private Chart() {}

  static String of(List<Race> races) {
    int bottom = TOP + ROW * races.size();
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='12'>",
            WIDTH, bottom + 10));
    svg.append(format("<rect width='%d' height='%d' fill='white'/>", WIDTH, bottom + 10));
    svg.append(text(LEVEL, 18, "start", "How many times as fast Precast is (logarithmic)"));
    for (int decade = 0; decade <= 3; decade++) {
      int x = LEVEL + decade * DECADE;
      svg.append(format("<path d='M%d %dV%d' stroke='#ccc'/>", x, TOP - 6, bottom));
      svg.append(text(x, TOP - 10, "middle", "1" + "0".repeat(decade) + "×"));
    }
    int y = TOP;
    for (Race race : races) {
      double ratio = race.ratioTo(race.mainPeer());
      int end = LEVEL + (int) Math.round(DECADE * Math.log10(ratio));
      svg.append(text(LEVEL - 60, y + 11, "end", race.work().replace("`", "")));
      svg.append(
          format(
              "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
              Math.min(LEVEL, end),
              y,
              Math.abs(end - LEVEL),
              ROW - 4,
              ratio >= 1 ? "#2a6fb0" : "#c0502e"));
      svg.append(
          text(
              Math.max(LEVEL, end) + 5,
              y + 11,
              "start",
              Race.format(ratio) + "× " + race.mainPeer()));
      y += ROW;
    }
    return svg.append("</svg>\n").toString();
  }

  private static String text(int x, int y, String anchor, String text) {
    return format(
        "<text x='%d' y='%d' text-anchor='%s'>%s</text>",
        x, y, anchor, text.replace("&", "&amp;").replace("<", "&lt;"));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be one more dependency.
  private static String format(String element, Object... arguments) {
    return String.format(Locale.ROOT, element, arguments) + "\n";
  }
}
