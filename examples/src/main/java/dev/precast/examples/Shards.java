package dev.precast.examples;

import dev.precast.annotations.TextTemplate;
import java.time.Month;

/** Spreads orders over a table for each month in each of four databases. */
final class Shards {
  private static final int DATABASES = 4;

  @TextTemplate("db{db:0.." + (DATABASES - 1) + "}.orders_{month:01..12}")
  record Table(int db, int month) {}

  private Shards() {}

  static String tableFor(long customerId, Month month) {
    return ShardsTableLookup.format(Math.floorMod(customerId, DATABASES), month.getValue());
  }

  static Month monthOf(String table) {
    return Month.of(ShardsTableLookup.parse(table).month());
  }

  /** A table name cannot be a bind parameter, so it is checked first. */
  static String countQuery(String table) {
    if (!ShardsTableLookup.matches(table)) {
      throw new IllegalArgumentException("No such table: " + table);
    }
    return "SELECT count(*) FROM " + table;
  }
}
