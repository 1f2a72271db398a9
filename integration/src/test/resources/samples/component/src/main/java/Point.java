import dev.precast.annotations.RangeRegex;

record Point(@RangeRegex(min = 0, max = 639) int x) {
  public static void main(String[] args) {
    System.out.println(new Point(PointX.parse("639")) + " " + PointX.matches("640"));
  }
}
