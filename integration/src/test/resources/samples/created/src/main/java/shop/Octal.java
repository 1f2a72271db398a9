package shop;

public final class Octal {
  public static Integer parse(String text) {
    return Integer.valueOf(text, 8);
  }

  public static String format(Integer value) {
    return Integer.toString(value, 8);
  }
}
