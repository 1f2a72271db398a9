package shop;

/** Names only the outermost template, which each edit must reach. */
public final class Main {
  public static void main(String[] args) {
    System.out.println(LinksAll.find("a.eu:10>b.us:11") + " " + LinksAll.find("a-eu:10>b-us:11"));
  }
}
