package shop;

/** Names only the outermost template, which each edit must reach. */
public final class Main {
  public static void main(String[] args) {
    System.out.println(DrawingLookup.REGEX);
    for (String shape : "dot 1,10,RED|dot 1~10,RED|dot 1~10,BLUE|spot 1~10,RED|blank|full".split("[|]")) {
      System.out.println(DrawingLookup.find("a: " + shape));
    }
  }
}
