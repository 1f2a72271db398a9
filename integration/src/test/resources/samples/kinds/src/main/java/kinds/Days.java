package kinds;

import dev.precast.annotations.TextTemplate;

public interface Days {
  @TextTemplate String LOG = "{day:LocalDate}.log";
  @TextTemplate String ISO = "{at:Instant} {zoned:OffsetDateTime} {time:LocalTime}";
  @TextTemplate(ignoreCase = true, lenientSpaces = true)
  String PATTERN = "{at;pattern=EEE, d MMMM yy h:mm:ss.SSS a X} {day;pattern=MMM/ppd}";
}
