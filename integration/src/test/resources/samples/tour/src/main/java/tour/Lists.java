package tour;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.FillRange;

/** A list for each way in which one is searched. */
public interface Lists {
  /** Few enough for a switch. Its names change if case follows Turkish rules. */
  @BraceExpand(constants = true)
  java.lang.String VISIT_KINDS = "{initial,visit}-{1,2}";

  /** Found by a hash. */
  @BraceExpand java.lang.String HOSTS = "{web,db,cache}{01..20}";

  /** Folds case. */
  @BraceExpand(ignoreCase = true)
  java.lang.String TITLES = "{title,caf\u00e9}{1..9}";

  /** Computed from the index. */
  @BraceExpand java.lang.String TABLES = "{eu,us}-db{0..99}.{a..z}_{001..120}";

  /** Can be split in more than one way. */
  @BraceExpand java.lang.String PAIRS = "{1..200}{1..200}";

  /** Numbers in a format. */
  @FillRange(from = "0", to = "4095", step = 5, format = "0x%03X")
  interface Address {}

  /** Padded numbers with a sign. */
  @FillRange(from = "-1000", to = "01000")
  interface Offset {}

  /** Letters beyond ASCII. */
  @FillRange(from = "\u03b1", to = "\u03b5")
  interface Greek {}
}
