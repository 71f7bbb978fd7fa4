package rendez.extractor.source;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The directory to which the file names in reports are relative. */
public record SourceRoot(Path directory) {
  /** The git root above all these absolute paths, or else the nearest directory that holds all. */
  public static SourceRoot of(List<Path> paths) {
    Path common = commonDirectory(paths);
    for (Path above = common; above != null; above = above.getParent()) {
      // In a linked work tree or a submodule, .git is a file.
      if (Files.exists(above.resolve(".git"))) {
        return new SourceRoot(above);
      }
    }
    return new SourceRoot(common);
  }

  /** The nearest directory that holds all these absolute paths. */
  public static Path commonDirectory(List<Path> paths) {
    Path common = paths.get(0);
    while (!holdsAll(common, paths) && common.getParent() != null) {
      common = common.getParent();
    }
    return common;
  }

  private static boolean holdsAll(Path directory, List<Path> paths) {
    return Files.isDirectory(directory) && paths.stream().allMatch(p -> p.startsWith(directory));
  }

  /** With forward slashes. A path on another drive stays absolute. */
  public String name(Path path) {
    Path shown =
        Objects.equals(path.getRoot(), directory.getRoot()) ? directory.relativize(path) : path;
    return path.equals(directory) ? "." : shown.toString().replace(File.separatorChar, '/');
  }
}
