package rendez.extractor.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.problem.ExtractionException;
import rendez.solver.model.Diagnostic;

/** Gathers the files and directories that it is given into a source tree. */
public final class TreeReader {
  private final InputLimits limits;

  private final List<Path> paths;
  private final List<Path> starts;
  private final SourceRoot root;
  private final FileTexts texts;

  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /**
   * A reader that has read nothing yet, and names files as suits these paths.
   *
   * @throws ExtractionException if a path does not exist
   */
  public TreeReader(List<Path> paths, InputLimits limits) throws ExtractionException {
    this.limits = limits;
    if (paths.isEmpty()) {
      throw new ExtractionException("No file or directory was given.");
    }
    List<Path> located = new ArrayList<>();
    for (Path path : paths) {
      located.add(locate(path));
    }
    this.paths = paths;
    this.starts = located.stream().sorted().distinct().toList();
    this.root = SourceRoot.of(starts);
    this.texts = new FileTexts(root, limits.fileSizes().source(), diagnostics::add);
  }

  /** The given paths, absolute and in order. */
  public List<Path> starts() {
    return starts;
  }

  /** An absolute path as reports show it. */
  public String name(Path path) {
    return root.name(path);
  }

  /** Reads one file, whatever its suffix, with the preprocessor symbols that apply to it. */
  public void addFile(Path file, Map<String, String> symbols) {
    texts.add(file, true, symbols);
  }

  /** Reads these files, and every source file in these directories. */
  public void addEverything(List<Path> places) {
    new TreeWalk(texts, directory -> false).read(places);
  }

  /** Reads what a build would: no build output, and the {@code gnat.adc} of each directory. */
  public void addSources(List<Path> places) {
    new TreeWalk(texts, this::leavesOut).read(places);
    for (Path place : places) {
      Path pragmas = place.resolve(FileNames.CONFIGURATION_PRAGMAS);
      if (!texts.files().isEmpty() && Files.isRegularFile(pragmas)) {
        addFile(pragmas, Map.of());
      }
    }
  }

  /**
   * What has been read.
   *
   * @param choices diagnostics that say how the files were chosen
   * @throws ExtractionException if that is nothing
   */
  public SourceTree tree(List<Path> mains, List<Diagnostic> choices, Layout.ProjectFiles projects)
      throws ExtractionException {
    if (texts.files().isEmpty()) {
      throw new ExtractionException(whyEmpty(choices));
    }
    return new SourceTree(
        Alternatives.ordered(texts.files()),
        mains.stream().map(root::name).distinct().toList(),
        Stream.concat(choices.stream(), diagnostics.stream()).toList(),
        new Layout(root.directory(), starts, projects),
        limits);
  }

  /** Resolves links among the directories, and keeps the name of a file that is itself a link. */
  private static Path locate(Path path) throws ExtractionException {
    try {
      Path real = path.toRealPath();
      return Files.isDirectory(real)
          ? real
          : path.toAbsolutePath().resolveSibling(".").toRealPath().resolve(path.getFileName());
    } catch (NoSuchFileException missing) {
      throw new ExtractionException(path + " does not exist.");
    } catch (IOException failure) {
      throw new ExtractionException("Cannot read " + path + ": " + FileTexts.reason(failure) + ".");
    }
  }

  private boolean leavesOut(Path directory) {
    if (!BuildOutput.is(directory)) {
      return false;
    }
    if (BuildOutput.hasAda(directory)) {
      String name = root.name(directory);
      diagnostics.add(
          SourceDiagnostic.BUILD_OUTPUT.at(
              null, name + " is left out as build output. Give it as a path to have it read."));
    }
    return true;
  }

  private String whyEmpty(List<Diagnostic> choices) {
    if (!diagnostics.isEmpty()) {
      return diagnostics.get(0).message();
    }
    String causes =
        choices.stream()
            .map(choice -> ExtractionException.quote(choice) + " ")
            .collect(Collectors.joining());
    return causes
        + "There are no Ada files in "
        + paths.stream().map(Path::toString).collect(Collectors.joining(", "))
        + ". Their names end in "
        + String.join(" ", FileNames.ADA_SUFFIXES)
        + "; name any other file on the command line. Nor is there occam, in "
        + String.join(" ", Language.OCCAM_SUFFIXES)
        + " files.";
  }
}
