package tour;

import dev.precast.annotations.TextTemplate;

/** A template for each way in which one is read. */
public interface Templates {
  /** Has listed values, padding and an optional part. */
  @TextTemplate java.lang.String HOST_NAME = "{region:eu,us}-{number:001..120}{,:{port:1..65535}}";

  /** Has a decimal, a radix and a long. */
  @TextTemplate("{x:-90..90;scale=0..6}/{id:0..FF;radix=16}/{serial:1..}/{rest:**}")
  interface Place {}

  /** Only later text shows where its first field ends. */
  @TextTemplate("{name}.{ext:gz,tar.bz2}")
  interface Archive {}

  /** Has no fields. */
  @TextTemplate("{0..255}.{0..255}.{0..255}.{0..255}")
  interface Address {}

  /** Is searched for, and has a list and types as specs. */
  @TextTemplate(value = "{day:LocalDate} {id:UUID}: {loads:double;separator=,}", search = true, lenientSpaces = true)
  interface Reading {}
}
