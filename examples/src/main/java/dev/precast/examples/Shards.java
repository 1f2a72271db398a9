package dev.precast.examples;

import dev.precast.annotations.BraceExpand;
import java.time.Month;

/** Spreads orders over a table for each month in each of four databases. */
final class Shards {
  @BraceExpand(accepts = "db3.orders_12", rejects = "db4.orders_01")
  static final String TABLES = "db{0..3}.orders_{01..12}";

  private static final int MONTHS = 12;

  private Shards() {}

  static String tableFor(long customerId, Month month) {
    int database = Math.floorMod(customerId, ShardsTables.SIZE / MONTHS);
    return ShardsTables.get(database * MONTHS + month.getValue() - 1);
  }

  /** A table name cannot be a bind parameter, so it is held against the list first. */
  static String countQuery(String table) {
    if (!ShardsTables.matches(table)) {
      throw new IllegalArgumentException("No such table: " + table);
    }
    return "SELECT count(*) FROM " + table;
  }
}
