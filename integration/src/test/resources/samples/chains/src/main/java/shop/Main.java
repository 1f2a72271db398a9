package shop;

/** Prints constants, which the compiler copies into this class, and what the classes compute. */
public final class Main {
  public static void main(String[] args) {
    System.out.println(PortLookup.MAX + " " + BerthLookup.SIZE + " " + AnchorLookup.JOINED);
    System.out.println(AnchorLookup.list() + " " + SignalLookup.of("q7"));
    System.out.println(Decks.REGEX + " " + ShipCabins.SIZE);
  }
}
