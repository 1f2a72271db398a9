package dev.precast.benchmarks.template;

import static java.lang.Integer.parseInt;

import dev.precast.annotations.TextTemplate;
import dev.precast.benchmarks.template.Layout.Reading;
import dev.precast.benchmarks.template.Layout.Writing;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Templates whose fields vary in length, and end at a separator. */
final class SeparatedLayouts {
  static final String ADDRESS = "{a:0..255}.{b:0..255}.{c:0..255}.{d:0..255}";
  private static final String VERSION = "v{major:0..999}.{minor:0..999}.{patch:0..999}";
  private static final String SERVER = "{host:[a-z0-9.-]}:{port:1..65535}";
  private static final String OCTET_GROUP = "(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])";
  static final String ADDRESS_GROUPS = String.join("\\.", Collections.nCopies(4, OCTET_GROUP));
  private static final String PART_GROUP = "([1-9][0-9]{0,2}|0)";
  private static final String PORT_GROUP =
      "(6553[0-5]|655[0-2][0-9]|65[0-4][0-9]{2}|6[0-4][0-9]{3}|[1-5][0-9]{4}|[1-9][0-9]{0,3})";

  @TextTemplate(value = ADDRESS, className = "AddressLookup")
  record Address(int a, int b, int c, int d) {}

  @TextTemplate(value = VERSION, className = "VersionLookup")
  record Version(int major, int minor, int patch) {}

  @TextTemplate(value = SERVER, className = "ServerLookup")
  record Server(String host, int port) {}

  private SeparatedLayouts() {}

  static List<Layout<?>> all() {
    return List.of(address(), version(), server());
  }

  private static Layout<Address> address() {
    return new Layout<>(
        "IPv4 address",
        random ->
            new Address(
                random.nextInt(256), random.nextInt(256), random.nextInt(256), random.nextInt(256)),
        new Reading<>(
            AddressLookup::find,
            ADDRESS_GROUPS,
            groups ->
                new Address(
                    parseInt(groups.group(1)),
                    parseInt(groups.group(2)),
                    parseInt(groups.group(3)),
                    parseInt(groups.group(4))),
            ADDRESS,
            fields ->
                new Address(
                    (int) fields.number("a"),
                    (int) fields.number("b"),
                    (int) fields.number("c"),
                    (int) fields.number("d"))),
        new Writing<>(
            AddressLookup::format,
            address ->
                String.format(
                    Locale.ROOT, "%d.%d.%d.%d", address.a, address.b, address.c, address.d),
            address -> address.a + "." + address.b + "." + address.c + "." + address.d));
  }

  private static Layout<Version> version() {
    return new Layout<>(
        "version",
        random -> new Version(random.nextInt(20), random.nextInt(40), random.nextInt(200)),
        new Reading<>(
            VersionLookup::find,
            "v" + String.join("\\.", Collections.nCopies(3, PART_GROUP)),
            groups ->
                new Version(
                    parseInt(groups.group(1)),
                    parseInt(groups.group(2)),
                    parseInt(groups.group(3))),
            VERSION,
            fields ->
                new Version(
                    (int) fields.number("major"),
                    (int) fields.number("minor"),
                    (int) fields.number("patch"))),
        new Writing<>(
            VersionLookup::format,
            version ->
                String.format(
                    Locale.ROOT, "v%d.%d.%d", version.major, version.minor, version.patch),
            version -> "v" + version.major + "." + version.minor + "." + version.patch));
  }

  private static Layout<Server> server() {
    return new Layout<>(
        "host and port",
        random ->
            new Server("web-" + random.nextInt(500) + ".example.com", random.nextInt(1, 65_536)),
        new Reading<>(
            ServerLookup::find,
            "([a-z0-9.-]+):" + PORT_GROUP,
            groups -> new Server(groups.group(1), parseInt(groups.group(2))),
            SERVER,
            fields -> new Server(fields.text("host"), (int) fields.number("port"))),
        new Writing<>(
            ServerLookup::format,
            server -> String.format(Locale.ROOT, "%s:%d", server.host, server.port),
            server -> server.host + ":" + server.port));
  }
}
