package shop;

import dev.precast.annotations.RangeRegex;

interface Deck {
  @RangeRegex(min = 1, max = Limits.DECKS, className = "Decks")
  interface Upper {}
}
