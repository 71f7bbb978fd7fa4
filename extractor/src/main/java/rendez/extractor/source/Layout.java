package rendez.extractor.source;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where a source tree lies on the disk, for those who build it. All paths are absolute.
 *
 * @param root what the names of its files are relative to
 * @param starts the files and directories that were given
 * @param includes the directories, given with {@code -I}, where occam includes may lie too
 */
public record Layout(Path root, List<Path> starts, ProjectFiles projects, List<Path> includes) {
  public Layout(Path root, List<Path> starts, ProjectFiles projects) {
    this(root, starts, projects, List.of());
  }

  /** For sources that were never files. */
  static final Layout NONE = new Layout(Path.of(""), List.of(), ProjectFiles.NONE);

  /**
   * The GNAT project files that were read.
   *
   * @param roots those that no other depends on
   * @param owners the project of each source file
   */
  public record ProjectFiles(List<Path> roots, List<Path> all, Map<Path, Path> owners) {
    public static final ProjectFiles NONE = new ProjectFiles(List.of(), List.of(), Map.of());

    public ProjectFiles plus(ProjectFiles more) {
      Map<Path, Path> both = new HashMap<>(more.owners);
      both.putAll(owners);
      return new ProjectFiles(
          Stream.concat(roots.stream(), more.roots.stream()).toList(),
          Stream.concat(all.stream(), more.all.stream()).toList(),
          both);
    }
  }

  /** The file that reports know by this name. */
  public Path file(String name) {
    return root.resolve(name).normalize();
  }
}
