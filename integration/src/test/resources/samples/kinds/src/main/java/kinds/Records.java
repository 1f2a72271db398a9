package kinds;

import dev.precast.annotations.TextConverter;
import dev.precast.annotations.TextTemplate;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

public interface Records {
  enum Region { EU, US, UNUSED }

  @TextTemplate("{region:eu,us}/{price:0.01..;scale=2}{,x{count:1..99}}")
  record Offer(Region region, BigDecimal price, @Nullable Integer count) {}

  @TextTemplate("{any:..}/{natural:0..}")
  record Ints(int any, int natural) {}

  final class Hex {
    private Hex() {}

    public static int parse(String text) {
      return Integer.parseInt(text, 16);
    }

    public static String format(int value) {
      return Integer.toHexString(value);
    }
  }

  /** Its records are not public, since SpotBugs reports a public one that holds a collection. */
  final class Local {
    private Local() {}

    @TextTemplate("{id}/{day}/{x}/{y}/{on}/{small}/{big}/{took}/{colour}/({ints;separator=,;count=0..}){,/{region}}")
    record BySteps(
        UUID id, LocalDate day, double x, float y, boolean on, byte small, BigInteger big, Duration took,
        @TextConverter(Hex.class) int colour, List<Ints> ints, Optional<Region> region) {}

    @TextTemplate(
        value = "{name;shortest} = {shapes;separator=|} {labels:{key:[a-z]}:{value};separator=,}{,!{x}}",
        search = true, lenientSpaces = true, ignoreCase = true, delimiters = "/,! ")
    record ByReader(String name, List<Shape> shapes, Map<String, Integer> labels, @Nullable Double x) {}

    @TextTemplate sealed interface Shape {}
    @TextTemplate("dot") record Dot() implements Shape {}
    @TextTemplate("box({sides:{key:[a-z]}={value};separator=,})") record Box(Map<String, Long> sides) implements Shape {}
  }
}
