package dev.precast.processor.testing;

/** One annotation for each strategy. */
public final class Showcase {
  public static final String SOURCE =
      """
      package demo;
      public class By {
        @RangeRegex(min = 1, max = 65535) public static final int DIGIT_LOOP = 8080;
        @DecimalRegex(min = "-90", max = "90", maxScale = 6)
        static final Object decimalInLong = null;

        @DecimalRegex(min = "0.5", minExclusive = true, max = "100000000000000000000")
        static final Object decimalDigits = null;

        @BraceExpand(constants = true) static final String COMPARISONS = "{GET,PUT,POST}";
        @BraceExpand static final String PERFECT_HASH = "{web,db,cache}-{01..08}.example.com";
        @BraceExpand(ignoreCase = true) static final String PRODUCT = "ID-{A..Z}{1..3999}";
        @BraceExpand static final String FIXED_LAYOUT = "SKU-{A..Z}{0001..3999}";
        @BraceExpand({"{1..99}{1..99}", "none"}) static final Object ambiguousUnion = null;
        @FillRange(from = "0", to = "4095", format = "bucket-%03X") static final Object fill = null;
        @GlobMatch({"src/**/*.{java,kt}", "!**/generated/**"}) static final Object pathShapes = null;
        @GlobMatch("**/reports/*/run-??-*.xml") static final Object lastNames = null;
        @GlobMatch({"**/*.{class,jar,log,o,so,tar.gz,tmp,zip}", "**/{Thumbs.db,.DS_Store,core}",
            "**/*.{bak,orig,pyc,swp}", "**/*~", "docs/site/**", "!**/keep.log"})
        static final Object index = null;
        @WildcardMatch({"*.example.*", "!admin.*"}) static final Object textShapes = null;
        @WildcardMatch({"id-??", "*a????????????????????????"}) static final Object chain = null;
        @TextTemplate static final String FIXED_CUTS = "db{db:0..3}.orders_{month:01..12}";
        @TextTemplate("{scheme:http,https}://{host:[a-z0-9.-]}{,:{port:1..65535}}/{id}") static final Object scannedCuts = null;


        @PatternSwitch(className = "ByTable")
        enum Asset {
          @When(glob = "img/*.{png,jpg}") IMAGE,
          @When(braces = "{index,about}.html") PAGE,
          @Otherwise UNKNOWN
        }
      }
      """;

  /** Templates on records, which need Java 17. */
  public static final String RECORDS =
      """
      package demo;
      import java.util.List;
      public class On {
        @TextTemplate("ORD-{year}-{seq}") public record OrderId(int year, long seq) {}
        @TextTemplate("{x},{y}") public record Point(int x, int y) {}
        @TextTemplate("{name:[a-z]}: {points;separator= -> }") public record Trip(String name, List<Point> points) {}
        @TextTemplate public sealed interface Route {
          @TextTemplate("/health") record Health() implements Route {}
          @TextTemplate("/users/{login}") record User(String login) implements Route {}
          @TextTemplate("/users/{login}/orders/{id:1..}") record Order(String login, long id) implements Route {}
        }
        @TextTemplate(value = "#{number:1..}", search = true) public record Mention(int number) {}
      }
      """;

  private Showcase() {}
}
