package app;

import java.math.BigDecimal;
import java.nio.file.Paths;
import java.util.Arrays;
import tour.DecimalsLatitude;
import tour.DecimalsPriceLookup;
import tour.ListsAddressLookup;
import tour.ListsGreekLookup;
import tour.ListsHosts;
import tour.ListsOffsetLookup;
import tour.ListsPairs;
import tour.ListsTables;
import tour.ListsTitles;
import tour.ListsVisitKinds;
import tour.MatchersExotic;
import tour.MatchersHostLookup;
import tour.MatchersImageLookup;
import tour.MatchersSources;
import tour.MatchersTagLookup;
import tour.RangesId;
import tour.RangesMask;
import tour.RangesMinute;
import tour.RangesPort;
import tour.RouteLookup;
import tour.TemplatesAddressLookup;
import tour.TemplatesArchiveLookup;
import tour.TemplatesHostName;
import tour.TemplatesPlaceLookup;
import tour.TemplatesReadingLookup;

public final class Main {
  public static void main(String[] args) {
    show("kinds", ListsVisitKinds.list(), ListsVisitKinds.Names.INITIAL_2);
    show("hosts", ListsHosts.SIZE, ListsHosts.indexOf("db01"), ListsHosts.indexOf("db21"));
    show("titles", ListsTitles.indexOf("TITLE2"), ListsTitles.indexOf("CAF\u00c91"));
    show("tables", ListsTables.SIZE, ListsTables.get(121), ListsTables.indexOf("us-db0.a_001"));
    show("pairs", ListsPairs.indexOf("111"), ListsPairs.matches("1000"));
    show("address", ListsAddressLookup.get(51), ListsAddressLookup.longs()[51]);
    show("offset", ListsOffsetLookup.get(999), ListsOffsetLookup.indexOf("00000"));
    show("greek", ListsGreekLookup.SIZE, ListsGreekLookup.indexOf("\u03b3"));
    show("port", RangesPort.parse("65535"), RangesPort.parseOr("65536", -1));
    show("id", RangesId.parse("-9223372036854775808"), RangesId.matches("9223372036854775808"));
    show("minute", RangesMinute.matches("5"), RangesMinute.pattern().matcher("07").matches());
    show("sources", MatchersSources.matches(Paths.get("src", "a", "B.java")), MatchersSources.couldMatchBelow("docs"));
    show("image", MatchersImageLookup.matches("a/B.GIF"), MatchersImageLookup.matches("tmp/b.gif"));
    show("exotic", MatchersExotic.matches("a01234567890123456789"), MatchersExotic.matches("a0123456789"));
    show("host", MatchersHostLookup.matches("web.internal"), MatchersHostLookup.matches("db.internal"));
    show("tag", MatchersTagLookup.matches("ID-7"), MatchersTagLookup.matches("x-e"));
    show("route", RouteLookup.of("API/v2"), RouteLookup.of("static/a.php"), RouteLookup.of("x"));
    show("mask", RangesMask.parse("fF"), "100".matches(RangesMask.ANCHORED_REGEX));
    show("latitude", DecimalsLatitude.parse("+52.520"), DecimalsLatitude.matches("90.000001"));
    show("price", DecimalsPriceLookup.format(new BigDecimal("4.5")), DecimalsPriceLookup.matches("0.01"));
    show("host name", TemplatesHostName.parse("us-007"), TemplatesHostName.format("eu", 12, 80));
    show("place", TemplatesPlaceLookup.parse("1.5/ab/1/a/b").x(), TemplatesPlaceLookup.parse("0/AB/1/a").id());
    show("archive", TemplatesArchiveLookup.parse("a.b.tar.bz2").name(), TemplatesArchiveLookup.find("a.zip").isPresent());
    show("address", TemplatesAddressLookup.matches("10.0.0.255"), TemplatesAddressLookup.matches("10.0.0.256"));
    String reading = "on 2024-02-29  123e4567-e89b-12d3-a456-426614174000:1.5, 2e1 or so";
    show("reading", TemplatesReadingLookup.search(reading).get().loads(), TemplatesReadingLookup.replaceAll(reading, each -> each.day().toString()));
  }

  private static void show(String label, Object... results) {
    System.out.println(label + " " + Arrays.toString(results));
  }
}
