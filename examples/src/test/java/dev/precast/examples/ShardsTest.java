package dev.precast.examples;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Month;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardsTest {
  @ParameterizedTest
  @CsvSource({
    "0, JANUARY, db0.orders_01",
    "1041, MAY, db1.orders_05",
    "-1, DECEMBER, db3.orders_12"
  })
  void picksTheTableByCustomerAndMonth(long customer, Month month, String table) {
    assertThat(Shards.tableFor(customer, month)).isEqualTo(table);
    assertThat(Shards.monthOf(table)).isEqualTo(month);
  }

  @Test
  void aThirteenthMonthIsNoTable() {
    assertThrows(IllegalArgumentException.class, () -> ShardsTableLookup.format(0, 13));
  }

  @Test
  void queriesOnlyKnownTables() {
    assertThat(Shards.countQuery("db2.orders_07")).isEqualTo("SELECT count(*) FROM db2.orders_07");
    assertThrows(
        IllegalArgumentException.class, () -> Shards.countQuery("db2.orders_07; DROP TABLE users"));
  }
}
