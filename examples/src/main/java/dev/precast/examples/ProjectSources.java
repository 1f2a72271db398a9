package dev.precast.examples;

import dev.precast.annotations.GlobMatch;
import dev.precast.engine.files.FileWalk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Lists a project's sources as git sees them. */
@GlobMatch(value = "**/*.{java,kt,scala}", dot = true)
final class ProjectSources {
  private ProjectSources() {}

  static List<String> in(Path root) throws IOException {
    return FileWalk.in(root)
        .include(ProjectSourcesLookup::matches, ProjectSourcesLookup::couldMatchBelow)
        .gitignore()
        .list();
  }
}
