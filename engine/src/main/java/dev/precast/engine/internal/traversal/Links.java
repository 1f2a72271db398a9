package dev.precast.engine.internal.traversal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells links from other entries, by attributes that were read without following a link. */
public final class Links {
  private Links() {}

  public static boolean isLink(Path path, BasicFileAttributes own) {
    return own.isSymbolicLink() || (own.isOther() && isJunction(path, own));
  }

  static boolean isRealDirectory(Path path, BasicFileAttributes own) {
    return own.isDirectory() && !isLink(path, own);
  }

  /**
   * Java calls a Windows junction both a directory and "other". It says the same of a directory
   * that a cloud drive manages, but that one leads nowhere else.
   */
  private static boolean isJunction(Path path, BasicFileAttributes own) {
    try {
      return !Files.readAttributes(path, BasicFileAttributes.class).isOther()
          || (own.isDirectory()
              && !path.toRealPath()
                  .equals(path.resolveSibling(".").toRealPath().resolve(path.getFileName())));
    } catch (IOException broken) {
      return own.isDirectory();
    }
  }
}
