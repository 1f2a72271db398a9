package kinds;

import dev.precast.annotations.TextTemplate;

public interface Searches {
  @TextTemplate(search = true) String TICKET = "{[A-Z];length=2..5}-{1..}";
  @TextTemplate(search = true, lenientSpaces = true) String SETTING = "{key:[a-z=];shortest}={n:..;leadingZeros}";
}
