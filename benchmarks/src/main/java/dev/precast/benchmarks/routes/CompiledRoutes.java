package dev.precast.benchmarks.routes;

import dev.precast.benchmarks.harness.Programs;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The classes of a list of routes: compiled once, and loaded by each JVM that times them. */
public interface CompiledRoutes {
  /** Returns {@code find} of the generated class. */
  Function<String, Optional<?>> find();

  /** Returns each route with what makes its record from the values of its fields. */
  Map<String, Function<String[], Object>> constructors();

  /**
   * Compiles routes into a directory.
   *
   * @param precastPath a class path that has the annotations and the processor
   */
  static void compile(List<String> routes, String precastPath, Path directory)
      throws IOException, InterruptedException {
    Programs.run(
        List.of(
            Programs.jdkTool("javac"),
            "-cp",
            precastPath + File.pathSeparator + System.getProperty("java.class.path"),
            "-processorpath",
            precastPath,
            "-d",
            directory.toString(),
            RouteSources.writeInterface(routes, directory).toString(),
            RouteSources.writeBridge(routes, directory).toString()));
  }

  static CompiledRoutes load(Path directory) {
    try {
      // The loader stays open, since a record's class is loaded when it is first needed.
      ClassLoader loader =
          new URLClassLoader(
              new URL[] {directory.toUri().toURL()}, CompiledRoutes.class.getClassLoader());
      return loader
          .loadClass(RouteSources.BRIDGE)
          .asSubclass(CompiledRoutes.class)
          .getConstructor()
          .newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("No compiled routes in " + directory, e);
    }
  }
}
