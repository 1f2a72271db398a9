package shop;

import dev.precast.annotations.BraceExpand;

final class Ship {
  @BraceExpand private static final String CABINS = "d{1.." + Decks.MAX + "}{a,b}";
}
