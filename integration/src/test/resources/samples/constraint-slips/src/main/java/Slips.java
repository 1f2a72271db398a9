import dev.precast.annotations.RangeRegex;

class Slips {
  @RangeRegex(constraint = "SlipsOwn")
  static final Object own = null;

  @RangeRegex(constraint = "Sound")
  static final Object first = null;

  @RangeRegex(constraint = "SOUND")
  static final Object second = null;

  @RangeRegex(className = "Sound")
  static final Object third = null;

  @RangeRegex(constraint = "Slips")
  static final Object existing = null;
}
