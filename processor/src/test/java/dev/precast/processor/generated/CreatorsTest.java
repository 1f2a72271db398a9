package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Templates on constructors, static methods and ordinary classes, compiled for Java 8. */
class CreatorsTest {
  private static final String IMPORTS = "package p; import java.util.*; import java.time.*; ";

  private static final Build BUILD =
      Build.of(
              IMPORTS
                  + """
                  public final class Server {
                    private final String host;
                    final int port;
                    private final boolean secure;
                    @TextTemplate("{secure:https,http}://{host:[a-z.]}:{port:1..65535}")
                    Server(int port, String host, boolean secure) {
                      if (port == 13) throw new IllegalStateException("unlucky");
                      this.host = host; this.port = port; this.secure = secure;
                    }
                    Server(long port, String host, boolean secure) { throw new AssertionError(); }
                    @Deprecated String getHost() { return host; }
                    boolean isSecure() { return secure; }
                    @Override public String toString() { return host + " " + port + " " + secure; }
                  }
                  """,
              IMPORTS
                  + """
                  @TextTemplate("application_{ts}_{id}")
                  public class App {
                    final long ts; final int id;
                    public App() { this(0, 0); }
                    public App(long ts, int id) { this.ts = ts; this.id = id; }
                    @Override public String toString() { return ts + "#" + id; }
                  }
                  """,
              IMPORTS
                  + """
                  public final class Pool {
                    private final List<Server> servers;
                    private Pool(List<Server> servers) { this.servers = servers; }
                    @TextTemplate("[{servers;separator=,}]")
                    public static Pool of(List<? extends Server> servers) { return new Pool(new ArrayList<>(servers)); }
                    List<? extends Server> servers() { return servers; }
                    @Override public String toString() { return servers.toString(); }
                  }
                  """,
              IMPORTS
                  + """
                  final class Times {
                    @TextTemplate("{hours}h{minutes:0..59}m")
                    static Duration span(long hours, int minutes) { return Duration.ofHours(hours).plusMinutes(minutes); }
                    @TextTemplate(value = "{seconds:0..}s", search = true)
                    static long millis(int seconds) { return 1000L * seconds; }
                    @TextTemplate("{hour:0..23}.{minute:00..59}")
                    static LocalTime clock(int hour, int minute) { return LocalTime.of(hour, minute); }
                    @TextTemplate("#{n}")
                    static List<Integer> odd(int n) { return n % 2 == 0 ? null : Arrays.asList(n); }
                    @TextTemplate("<{name}>")
                    static String loud(@TextConverter(Times.class) String name) { return name + "!"; }
                    static String parse(String text) { return text.toUpperCase(Locale.ROOT); }
                  }
                  """,
              IMPORTS + "class Secret { @TextTemplate(\"{pin}\") Secret(int pin) {} }",
              IMPORTS
                  + "class Vault { Secret secret; @TextTemplate(\"[{secret}]\") Vault(Secret secret) {} }",
              IMPORTS
                  + "@TextTemplate(\"{[A-Z];length=3}\") final class Code { private Code() {} }")
          .succeeded();

  @Test
  void aConstructorTakesTheFieldsByName() {
    Loaded servers = BUILD.load("p.ServerLookup");
    Object server = servers.call("parse", "https://db:5432");

    assertThat(server.toString()).isEqualTo("db 5432 true");
    assertThat(servers.call("format", server)).isEqualTo("https://db:5432");
    assertThat(servers.call("format", 80, "a", false)).isEqualTo("http://a:80");
    assertThat(messageOf(servers, "http://db:0"))
        .startsWith("\"http://db:0\" is no valid Server: port must be");
    assertThrows(IllegalStateException.class, () -> servers.call("find", "http://db:13"));
  }

  @Test
  void aClassStandsForItsConstructor() {
    Loaded apps = BUILD.load("p.AppLookup");

    assertThat(apps.matches("application_not_numbers")).isFalse();
    assertThat(apps.call("parse", "application_17_4").toString()).isEqualTo("17#4");
    assertThat(apps.call("format", apps.call("parse", "application_17_4")))
        .isEqualTo("application_17_4");
    assertThat(BUILD.load("p.CodeLookup").matches("ABC")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"ServerLookup, false", "AppLookup, true", "PoolLookup, true", "TimesSpan, false"})
  void isPublicOnlyIfTheMemberAndItsClassAre(String name, boolean isPublic) {
    assertThat(java.lang.reflect.Modifier.isPublic(BUILD.load("p." + name).type().getModifiers()))
        .isEqualTo(isPublic);
  }

  @Test
  void aClassIsNestedAndListed() {
    Loaded pools = BUILD.load("p.PoolLookup");
    Object pool = pools.call("parse", "[http://a:1,https://b:2]");

    assertThat(pool.toString()).isEqualTo("[a 1 false, b 2 true]");
    assertThat(pools.call("format", pool)).isEqualTo("[http://a:1,https://b:2]");
    assertThat(messageOf(pools, "[http://a:1,http://b:x]"))
        .contains("is no valid Pool: servers[1].port must be");
  }

  @Test
  void aMethodGivesAnyType() {
    assertThat(BUILD.load("p.TimesSpan").call("parse", "2h30m")).isEqualTo(Duration.ofMinutes(150));
    assertThat(BUILD.load("p.TimesSpan").call("format", 2L, 30)).isEqualTo("2h30m");
    assertThat(BUILD.load("p.TimesMillis").method("parse", "").getReturnType())
        .isEqualTo(long.class);
    assertThat(BUILD.load("p.TimesMillis").call("searchAll", "1s, 20s"))
        .isEqualTo(List.of(1_000L, 20_000L));
  }

  @Test
  void nullFromAMethodIsAFailedConversion() {
    Loaded odd = BUILD.load("p.TimesOdd");

    assertThat(odd.call("parse", "#3")).isEqualTo(List.of(3));
    assertThat(odd.call("find", "#2")).isEqualTo(Optional.empty());
    assertThat(messageOf(odd, "#2")).endsWith("Times.odd returned null.");
  }

  @Test
  void formatLosesNothingOfAnotherType() {
    Loaded clock = BUILD.load("p.TimesClock");

    assertThat(clock.call("format", LocalTime.of(9, 5))).isEqualTo("9.05");
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> clock.call("format", LocalTime.of(9, 5, 1))))
        .hasMessageThat()
        .isEqualTo("The LocalTime must hold no more than the fields do, but is \"09:05:01\".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TimesSpan    | 1 | takes only the fields, as Duration has no accessor for hours",
        "SecretLookup | 1 | takes only the fields, as Secret has no accessor for pin",
        "VaultLookup  | 0 | There is no {@code format}, as Secret has no accessor for pin",
        "TimesLoud    | 0 | There is no {@code format}, as the converter Times has none",
      })
  void whatCannotBeWrittenHasNoFormat(String name, int formats, String reason) {
    Loaded lookup = BUILD.load("p." + name);

    assertThat(
            Stream.of(lookup.type().getMethods())
                .filter(each -> each.getName().equals("format"))
                .count())
        .isEqualTo(formats);
    assertThat(lookup.source().replace("\n * ", " ")).contains(reason);
  }

  @Test
  void aConverterGoesOnAParameter() {
    assertThat(BUILD.load("p.TimesLoud").call("parse", "<hi>")).isEqualTo("HI!");
  }

  @Test
  void classesArePermittedAndRecordsBindInAnyOrder() {
    Build build =
        Build.of(
                17,
                List.of(
                    """
        package p;
        @TextTemplate sealed interface Call {
          @TextTemplate("/ping") final class Ping implements Call {}
          @TextTemplate("/{a:0..}/{b:[a-z]}") record Pair(String b, int a) implements Call {}
          sealed class Base implements Call { final int n; @TextTemplate("/base/{n}") Base(int n) { this.n = n; } }
          final class Sub extends Base implements Call { @TextTemplate("/sub/{n}") Sub(int n) { super(n); } }
        }
        """))
            .succeeded();
    Loaded calls = build.load("p.CallLookup");

    assertThat(build.generatedNames()).containsExactly("p.CallLookup");
    assertThat(calls.call("parse", "/1/x").toString()).isEqualTo("Pair[b=x, a=1]");
    for (String text : List.of("/ping", "/1/x", "/base/2", "/sub/3")) {
      assertThat(calls.call("format", calls.call("parse", text))).isEqualTo(text);
    }
  }

  @Test
  void errorsNameWhatAnotherBuildOrLanguageMustChange() {
    Build build =
        Build.of(
            "package org.jetbrains.annotations; public @interface NotNull {}",
            "class A { @TextTemplate(\"x{,{a}}\") A(@org.jetbrains.annotations.NotNull String a) {} }",
            "class B { @TextTemplate(\"{a}\") B(String arg0) {} }",
            "package q; public class C { @TextTemplate(\"{a}\") C(int a) {} }",
            "class D { @TextTemplate(\"<{c}>\") D(q.C c) {} }",
            "class E { @TextTemplate(\"{a}\") E(int a) {} E(@TextConverter(E.class) long a) {} }");

    assertThat(
            build.errors().stream()
                .map(error -> error.file() + error.text().replaceAll("(?s)\\].*\n", "] ")))
        .containsExactly(
            "A[PrecastNullInKotlin] Put a ? after the type of a.",
            "B[PrecastLostNames] Compile B with -parameters, and build from clean once.",
            "D[PrecastUnusableCreator] Make it public.",
            "E[PrecastStrayConverter] Put it on a parameter of the record, the constructor or the method that has a @TextTemplate, and give each only one.");
  }

  private static String messageOf(Loaded lookup, String text) {
    return assertThrows(IllegalArgumentException.class, () -> lookup.call("parse", text))
        .getMessage();
  }
}
