package kinds;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.FillRange;

public interface Lists {
  @BraceExpand(constants = true) String COMPARISONS = "{GET,PUT,POST}";
  @BraceExpand String PERFECT_HASH = "{web,db,cache}-{01..08}.example.com";
  @BraceExpand(ignoreCase = true) String PRODUCT = "ID-{A..Z}{1..3999}";
  @BraceExpand(ignoreCase = true) String FOLDED = "{\u00e4,\ud801\udc00}{1..30}{,1}{,1}{,x}";
  @BraceExpand String STEPPED = "t{-1000..1000..3}";
  @BraceExpand String FIXED_LAYOUT = "SKU-{Z..A}{0001..3999}";

  /** It spans more than a long can hold, and its regex is too long for one constant. */
  @BraceExpand String WIDE = "{-9000000000000000000..9000000000000000000..1000000000000001}";

  @BraceExpand({"{1..99}{1..99}", "none"}) interface AmbiguousUnion {}
  @FillRange(from = "0", to = "4095", format = "bucket-%03X") interface Fill {}
  @FillRange(from = "a", to = "z") interface Letters {}
}
