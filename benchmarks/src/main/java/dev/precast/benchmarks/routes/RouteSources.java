package dev.precast.benchmarks.routes;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the Java sources for a list of routes, in the unnamed package. */
public final class RouteSources {
  static final String BRIDGE = "RouteBridge";

  private RouteSources() {}

  /** Writes the sealed interface, with a record for each route, as a user would. */
  public static Path writeInterface(List<String> routes, Path directory) throws IOException {
    StringBuilder records = new StringBuilder();
    for (int i = 0; i < routes.size(); i++) {
      String route = routes.get(i);
      String components =
          fields(route).stream().map(name -> "String " + name).collect(joining(", "));
      records.append(
          "  @TextTemplate(\"%s\") record R%s(%s) implements Route {}\n"
              .formatted(route, i, components));
    }
    return Files.writeString(
        directory.resolve("Route.java"),
        """
        import dev.precast.annotations.TextTemplate;

        @TextTemplate
        sealed interface Route {
        %s}
        """
            .formatted(records));
  }

  /** Writes the {@link CompiledRoutes} through which the timed code needs no reflection. */
  static Path writeBridge(List<String> routes, Path directory) throws IOException {
    StringBuilder entries = new StringBuilder();
    for (int i = 0; i < routes.size(); i++) {
      String route = routes.get(i);
      String arguments =
          IntStream.range(0, fields(route).size())
              .mapToObj(field -> "values[" + field + "]")
              .collect(joining(", "));
      entries.append(
          "    all.put(\"%s\", values -> new Route.R%s(%s));\n".formatted(route, i, arguments));
    }
    return Files.writeString(
        directory.resolve(BRIDGE + ".java"),
        """
        import java.util.*;
        import java.util.function.Function;

        public final class %s implements %s {
          @Override
          public Function<String, Optional<?>> find() {
            return RouteLookup::find;
          }

          @Override
          public Map<String, Function<String[], Object>> constructors() {
            Map<String, Function<String[], Object>> all = new LinkedHashMap<>();
        %s    return all;
          }
        }
        """
            .formatted(BRIDGE, CompiledRoutes.class.getName(), entries));
  }

  private static List<String> fields(String route) {
    return RouteList.FIELD.matcher(route).results().map(field -> field.group(1)).toList();
  }
}
