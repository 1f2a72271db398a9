package shop;

public final class Hex {
  public static Integer parse(String text) {
    return Integer.valueOf(text, 16);
  }

  public static String format(Integer value) {
    return Integer.toString(value, 16);
  }
}
