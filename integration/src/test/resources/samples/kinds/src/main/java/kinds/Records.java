package kinds;

import dev.precast.annotations.TextTemplate;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

public interface Records {
  enum Region { EU, US, UNUSED }

  @TextTemplate("{region:eu,us}/{price:0.01..;scale=2}{,x{count:1..99}}")
  record Offer(Region region, BigDecimal price, @Nullable Integer count) {}

  @TextTemplate("{any:..}/{natural:0..}")
  record Ints(int any, int natural) {}
}
