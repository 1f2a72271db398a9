package kinds;

import dev.precast.annotations.TextTemplate;

public interface Fieldless {
  @TextTemplate String IPV4 = "{0..255}.{0..255}.{0..255}.{0..255}";
}
