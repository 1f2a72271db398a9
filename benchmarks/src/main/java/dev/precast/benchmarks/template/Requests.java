package dev.precast.benchmarks.template;

import dev.precast.benchmarks.routes.CompiledRoutes;
import dev.precast.benchmarks.routes.RouteList;
import dev.precast.benchmarks.routes.SegmentTree;
import dev.precast.benchmarks.template.Task.Contender;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Requests to a web service whose routes are one sealed interface. */
final class Requests {
  private Requests() {}

  static Task<String> find(Path compiled) {
    CompiledRoutes routes = CompiledRoutes.load(compiled);
    List<String> lines = List.copyOf(routes.constructors().keySet());
    SegmentTree tree = new SegmentTree(routes.constructors());
    return new Task<>(
        random -> request(random, Samples.oneOf(random, lines)),
        List.of(
            new Contender<>("Precast", routes.find()),
            new Contender<>("Tree of hash maps", tree::find)));
  }

  private static String request(Random random, String route) {
    StringBuilder request =
        new StringBuilder(RouteList.FIELD.matcher(route).replaceAll(unused -> value(random)));
    if (Samples.isSpoiled(random)) {
      request.insert(random.nextInt(request.length() + 1), "/x");
    }
    return request.toString();
  }

  private static String value(Random random) {
    return switch (random.nextInt(3)) {
      case 0 -> String.valueOf(random.nextInt(100_000));
      case 1 -> Samples.word(random);
      default -> Samples.word(random) + "-" + Samples.word(random);
    };
  }
}
