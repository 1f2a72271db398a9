package dev.precast.processor.plan.list;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import java.util.BitSet;
import java.util.List;

/**
 * What the values of a finite expression look like from outside, in UTF-16 units.
 *
 * @param alphabet every unit that can occur
 * @param firsts the units that a value can start with, and perhaps more
 * @param lasts the units that a value can end with, and perhaps more
 */
public record Profile(int shortest, int longest, CharSet alphabet, CharSet firsts, CharSet lasts) {
  static Profile ofTexts(List<String> texts) {
    BitSet alphabet = new BitSet();
    BitSet firsts = new BitSet();
    BitSet lasts = new BitSet();
    int shortest = Integer.MAX_VALUE;
    int longest = 0;
    for (String text : texts) {
      shortest = Math.min(shortest, text.length());
      longest = Math.max(longest, text.length());
      for (int i = 0; i < text.length(); i++) {
        alphabet.set(text.charAt(i));
      }
      if (!text.isEmpty()) {
        firsts.set(text.charAt(0));
        lasts.set(text.charAt(text.length() - 1));
      }
    }
    return new Profile(shortest, longest, toSet(alphabet), toSet(firsts), toSet(lasts));
  }

  static Profile ofNumbers(Progression values, Spelling spelling) {
    long nearestZero = Math.max(values.min(), Math.min(0, values.max()));
    int longest =
        Math.max(spelling.spell(values.min()).length(), spelling.spell(values.max()).length());
    CharSet digits = CharSet.of(spelling.readDigits());
    CharSet all = values.min() < 0 ? digits.union(CharSet.of('-')) : digits;
    return new Profile(spelling.spell(nearestZero).length(), longest, all, all, digits);
  }

  public boolean hasFixedLength() {
    return shortest == longest;
  }

  Profile then(Profile next) {
    return new Profile(
        shortest + next.shortest,
        longest + next.longest,
        alphabet.union(next.alphabet),
        shortest == 0 ? firsts.union(next.firsts) : firsts,
        next.shortest == 0 ? lasts.union(next.lasts) : next.lasts);
  }

  Profile or(Profile other) {
    return new Profile(
        Math.min(shortest, other.shortest),
        Math.max(longest, other.longest),
        alphabet.union(other.alphabet),
        firsts.union(other.firsts),
        lasts.union(other.lasts));
  }

  private static CharSet toSet(BitSet bits) {
    CharSet.Builder set = new CharSet.Builder();
    for (int c = bits.nextSetBit(0); c >= 0; c = bits.nextSetBit(c + 1)) {
      set.add(c);
    }
    return set.build();
  }
}
