package rendez.api;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A source tree, and how to read it. Each method gives a changed copy. */
public final class Sources {
  private final List<Path> paths;
  private final Words words;

  private Sources(List<Path> paths, Words words) {
    this.paths = paths;
    this.words = words;
  }

  /** Ada or occam source files, project files or directories. */
  public static Sources at(Path path, Path... more) {
    return new Sources(Stream.concat(Stream.of(path), Stream.of(more)).toList(), Words.NONE);
  }

  /** The Ada main subprogram or top occam PROC, or its file, where there are several. */
  public Sources main(String name) {
    return new Sources(paths, words.set("--main", name));
  }

  /** Defines a preprocessor symbol. */
  public Sources define(String name, String value) {
    return new Sources(paths, words.add("-D", name + "=" + value));
  }

  /** Sets a scenario variable of the project files. */
  public Sources scenario(String name, String value) {
    return new Sources(paths, words.add("-X", name + "=" + value));
  }

  /** Adds a directory in which to look for occam includes. */
  public Sources include(Path directory) {
    return new Sources(paths, words.add("-I", directory));
  }

  /** Adds a profile, of rendez or of another tool, to take times and counts from. */
  public Sources profile(Path file) {
    return new Sources(paths, words.add("--profile", file));
  }

  /** The configuration to use in place of the nearest {@code rendez.yaml}. */
  public Sources configuration(Path file) {
    return new Sources(paths, words.set("--config", file));
  }

  /** The tasks that name no processor share so many cores. By default each has its own. */
  public Sources cores(int count) {
    return new Sources(paths, words.set("--cores", count));
  }

  /** Changes a limit. Those on nesting and instances hold for solving the model too. */
  public Sources limit(Limit limit, long value) {
    return new Sources(paths, words.set(limit.option, value));
  }

  /**
   * Reads the sources. A file with a syntax error is left out, and is among the model's {@link
   * Model#diagnostics}.
   *
   * @throws RendezException if an option or the configuration is wrong, or nothing can be read
   */
  public Model extract() throws RendezException {
    return new Model(
        words.run("extract", paths), words.only(Limit.NESTING.option, Limit.INSTANCES.option));
  }
}
