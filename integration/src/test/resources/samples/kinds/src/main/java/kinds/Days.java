package kinds;

import dev.precast.annotations.TextTemplate;

public interface Days {
  @TextTemplate String LOG = "{day:LocalDate}.log";
}
