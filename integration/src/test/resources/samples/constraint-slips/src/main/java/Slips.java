import dev.precast.annotations.RangeRegex;

class Slips {
  @RangeRegex(constraint = "SlipsOwn")
  int own;

  @RangeRegex(constraint = "Sound")
  int first;

  @RangeRegex(constraint = "SOUND")
  int second;

  @RangeRegex(className = "Sound")
  int third;

  @RangeRegex(constraint = "Slips")
  int existing;
}
