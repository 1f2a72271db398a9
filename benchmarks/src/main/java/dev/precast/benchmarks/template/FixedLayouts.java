package dev.precast.benchmarks.template;

import static java.lang.Integer.parseInt;

import dev.precast.annotations.TextTemplate;
import dev.precast.benchmarks.template.Layout.Reading;
import dev.precast.benchmarks.template.Layout.Writing;
import java.util.List;
import java.util.Locale;

/** Templates whose fields always stand in the same places. */
final class FixedLayouts {
  private static final String TABLE = "db{db:0..3}.orders_{month:01..12}";
  private static final String DAY = "{year:1900..2099}-{month:01..12}-{day:01..31}";
  private static final String TIME = "{hour:00..23}:{minute:00..59}:{second:00..59}";
  private static final String MONTH_GROUP = "(0[1-9]|1[0-2])";

  @TextTemplate(value = TABLE, className = "TableLookup")
  record Table(int db, int month) {}

  @TextTemplate(value = DAY, className = "DayLookup")
  record Day(int year, int month, int day) {}

  @TextTemplate(value = TIME, className = "TimeLookup")
  record Time(int hour, int minute, int second) {}

  private FixedLayouts() {}

  static List<Layout<?>> all() {
    return List.of(table(), day(), time());
  }

  private static Layout<Table> table() {
    return new Layout<>(
        "shard table",
        random -> new Table(random.nextInt(4), random.nextInt(1, 13)),
        new Reading<>(
            TableLookup::find,
            "db([0-3])\\.orders_" + MONTH_GROUP,
            groups -> new Table(parseInt(groups.group(1)), parseInt(groups.group(2))),
            TABLE,
            fields -> new Table((int) fields.number("db"), (int) fields.number("month"))),
        new Writing<>(
            TableLookup::format,
            table -> String.format(Locale.ROOT, "db%d.orders_%02d", table.db, table.month),
            table -> "db" + table.db + ".orders_" + (table.month < 10 ? "0" : "") + table.month));
  }

  private static Layout<Day> day() {
    return new Layout<>(
        "date",
        random -> new Day(random.nextInt(1900, 2100), random.nextInt(1, 13), random.nextInt(1, 32)),
        new Reading<>(
            DayLookup::find,
            "((?:19|20)[0-9]{2})-" + MONTH_GROUP + "-(0[1-9]|[12][0-9]|3[01])",
            groups ->
                new Day(
                    parseInt(groups.group(1)),
                    parseInt(groups.group(2)),
                    parseInt(groups.group(3))),
            DAY,
            fields ->
                new Day(
                    (int) fields.number("year"),
                    (int) fields.number("month"),
                    (int) fields.number("day"))),
        new Writing<>(
            DayLookup::format,
            day -> String.format(Locale.ROOT, "%d-%02d-%02d", day.year, day.month, day.day),
            day ->
                day.year
                    + "-"
                    + (day.month < 10 ? "0" : "")
                    + day.month
                    + "-"
                    + (day.day < 10 ? "0" : "")
                    + day.day));
  }

  private static Layout<Time> time() {
    return new Layout<>(
        "time of day",
        random -> new Time(random.nextInt(24), random.nextInt(60), random.nextInt(60)),
        new Reading<>(
            TimeLookup::find,
            "([01][0-9]|2[0-3]):([0-5][0-9]):([0-5][0-9])",
            groups ->
                new Time(
                    parseInt(groups.group(1)),
                    parseInt(groups.group(2)),
                    parseInt(groups.group(3))),
            TIME,
            fields ->
                new Time(
                    (int) fields.number("hour"),
                    (int) fields.number("minute"),
                    (int) fields.number("second"))),
        new Writing<>(
            TimeLookup::format,
            time ->
                String.format(Locale.ROOT, "%02d:%02d:%02d", time.hour, time.minute, time.second),
            time ->
                (time.hour < 10 ? "0" : "")
                    + time.hour
                    + ":"
                    + (time.minute < 10 ? "0" : "")
                    + time.minute
                    + ":"
                    + (time.second < 10 ? "0" : "")
                    + time.second));
  }
}
