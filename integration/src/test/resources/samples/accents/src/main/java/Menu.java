import dev.precast.annotations.BraceExpand;

/** The test stores this file in ISO-8859-1. */
final class Menu {
  @BraceExpand(ignoreCase = true)
  static final String DISHES = "{café,crème,soße}";

  public static void main(String[] args) {
    System.out.println(MenuDishes.indexOf("CR\u00c8ME"));
    System.out.println(MenuDishes.get(2).equals("so\u00dfe"));
  }
}
