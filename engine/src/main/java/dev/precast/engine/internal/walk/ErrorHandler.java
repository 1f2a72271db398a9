package dev.precast.engine.internal.walk;

import java.io.IOException;
import java.nio.file.Path;

/** Learns of something that cannot be read. If it returns, the walk goes on without that. */
public interface ErrorHandler {
  void report(Path path, IOException error) throws IOException;
}
