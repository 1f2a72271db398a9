package shop;

import dev.precast.annotations.DecimalRegex;
import dev.precast.annotations.RangeRegex;
import dev.precast.annotations.TextTemplate;
import java.math.BigDecimal;

/** Each kind of template, field and decimal. */
public interface Formats {
  enum Region { EU, US_1, UNUSED }

  @TextTemplate(value = "db{db:0..3}.orders_{month:01..12}", constraint = "ValidTable")
  record Table(int db, int month) {}

  @TextTemplate("{host:[a-z0-9.-]}{,:{port:1..65535}}")
  record Server(String host, Integer port) {}

  @TextTemplate("{region:eu,us-1}/{price:0.01..;scale=2}{,x{count:1..}}")
  record Offer(Region region, BigDecimal price, Long count) {}

  /** Only later text shows where its first field ends. It checks itself with its own format. */
  @TextTemplate("{name}.{ext:gz,tar.bz2}")
  record Archive(String name, String ext) {
    public Archive {
      FormatsArchiveLookup.format(name, ext);
      if (name.equals("secret")) {
        throw new IllegalStateException(name);
      }
    }
  }

  @TextTemplate("{any:..}/{digits:000..999}")
  record Mixed(int any, String digits) {}

  @TextTemplate(accepts = "1.2", rejects = "1.")
  String VERSION = "{major:0..}{,.{minor:0..99}{,.{patch:0..99}}}";

  @TextTemplate String NUMBERS =
      "{h:00..23;optionalZeros}|{red:00..FF;radix=16}|{n:0..100..5}|{w:-5..5;width=3}"
          + "|{x:-90..90;scale=0..6;lenientSign}";

  @TextTemplate String TEXTS = "{code:[A-Z];length=2..4}:{row:A..F}:{host:web{1..3}}/{id}/{rest:**}";

  @TextTemplate String UNNAMED = "{http,https}://${cost:0..99}\\{{0..255}";

  @TextTemplate(value = "{0..255}.{0..255}", className = "Pair")
  interface Fieldless {}

  @DecimalRegex(min = "-90", max = "90", maxScale = 6)
  interface Latitude {}

  @DecimalRegex(min = "0", minExclusive = true, minScale = 2, maxScale = 2, lenientSign = true)
  interface Price {}

  @RangeRegex(min = 0, max = 255, width = 2, radix = 16)
  interface HexByte {}
}
