package rendez.extractor.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.problem.ExtractionException;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;
import java.nio.file.FileSystemException;

/** Walks files and directories, and reads each source file once however many paths lead to it. */
public final class TreeReader {
  private final InputLimits limits;

  private final List<Path> paths;
  private final List<Path> starts;
  private final SourceRoot root;
  private final Set<Path> visited = new HashSet<>();

  /** Symbolic links wait until the rest is read, so that a file goes by its own name if it can. */
  private final Deque<Path> links = new ArrayDeque<>();

  /** Files with a suffix that occam shares with others. */
  private final List<Path> doubtful = new ArrayList<>();

  private final List<SourceFile> files = new ArrayList<>();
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
    try {
      visitFile(file, true, symbols);
    } catch (IOException failure) {
      report(file, reason(failure));
    }
  }

  /** Reads these files, and every source file in these directories. */
  public void addEverything(List<Path> places) {
    walk(places, directory -> false);
  }

  /** Reads what a build would: no build output, and the {@code gnat.adc} of each directory. */
  public void addSources(List<Path> places) {
    walk(places, this::leavesOut);
    for (Path place : places) {
      Path pragmas = place.resolve(FileNames.CONFIGURATION_PRAGMAS);
      if (!files.isEmpty() && Files.isRegularFile(pragmas)) {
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
    if (files.isEmpty()) {
      throw new ExtractionException(whyEmpty(choices));
    }
    return new SourceTree(
        Alternatives.ordered(files),
        mains.stream().map(root::name).distinct().toList(),
        Stream.concat(choices.stream(), diagnostics.stream()).toList(),
        new Layout(root.directory(), starts, projects), limits);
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
      throw new ExtractionException("Cannot read " + path + ": " + reason(failure) + ".");
    }
  }

  private void walk(List<Path> places, Predicate<Path> skip) {
    for (Path place : places) {
      visit(place, true, skip);
    }
    while (!links.isEmpty()) {
      visit(links.remove(), false, skip);
    }
    addDoubtful(true);
    // Fragments with no occam program beside Ada belong to some other tool.
    if (files.isEmpty() || files.stream().anyMatch(file -> Language.of(file) == Language.OCCAM)) {
      addDoubtful(false);
    }
    doubtful.clear();
  }

  /** A link may lead out of the tree, so it is left for the include that names it. */
  private void addDoubtful(boolean programs) {
    for (Path path : doubtful) {
      if (Language.isOccamProgram(FileNames.name(path)) == programs) {
        try {
          if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
              
              && !startsAsBinary(path)) {
            SourceFile file = decode(path, Map.of());
            if (Language.of(file) == Language.OCCAM && visited.add(path.toRealPath())) {
              files.add(file);
            }
          }
        } catch (IOException notKnownToBeOccam) {
          // If a program includes it, that is reported.
        }
      }
    }
  }

  private SourceFile decode(Path file, Map<String, String> symbols) throws IOException {
    byte[] bytes = FileBytes.read(file, limits.fileSizes().source());
    return new SourceFile(root.name(file), TextDecoder.decode(bytes), symbols);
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

  private void visit(Path path, boolean named, Predicate<Path> skip) {
    try {
      if (Files.isDirectory(path)) {
        if (named || !(FileNames.isHidden(path) || leadsUpward(path) || skip.test(path))) {
          visitDirectory(path, skip);
        }
      } else if (named || FileNames.isAda(path)) {
        visitFile(path, named, Map.of());
      } else if (FileNames.name(path).endsWith(".occ") && FileNames.mayBeOccam(path)) {
        visitFile(path, false, Map.of());
      } else if (FileNames.mayBeOccam(path)) {
        doubtful.add(path);
      }
    } catch (IOException failure) {
      report(path, reason(failure));
    }
  }

  /** A link to a directory above itself would bring in files from outside the tree. */
  private static boolean leadsUpward(Path directory) throws IOException {
    return directory.resolveSibling(".").toRealPath().startsWith(directory.toRealPath());
  }

  private void visitDirectory(Path directory, Predicate<Path> skip) throws IOException {
    if (!visited.add(directory.toRealPath())) {
      return;
    }
    List<Path> entries;
    try (Stream<Path> listing = Files.list(directory)) {
      entries = listing.sorted().toList();
    } catch (UncheckedIOException failure) {
      throw new IOException(failure);
    }
    for (Path entry : entries) {
      if (Files.isSymbolicLink(entry)) {
        links.add(entry);
      } else {
        visit(entry, false, skip);
      }
    }
  }

  private void visitFile(Path file, boolean named, Map<String, String> symbols) throws IOException {
    if (!visited.add(file.toRealPath())) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      report(file, "it is not a regular file");
    } else if (FileNames.mayBeLibrary(file) && startsAsBinary(file)) {
      if (named) {
        report(file, "it is a binary library");
      }
    } else {
      files.add(decode(file, symbols));
    }
  }

  private static boolean startsAsBinary(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      String start = TextDecoder.decode(stream.readNBytes(512));
      return start.startsWith("!<arch>") || start.startsWith("!<thin>") || start.contains("\0");
    }
  }

  private void report(Path path, String reason) {
    String name = root.name(path);
    diagnostics.add(
        SourceDiagnostic.UNREADABLE_FILE.at(
            Span.at(name, 1, 1), "Cannot read " + name + ": " + reason + "."));
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileBytes.TooLargeException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof FileSystemException system
        && String.valueOf(system.getReason()).contains("symbolic link")) {
      return "its symbolic links form a loop";
    }
    return failure instanceof NoSuchFileException
        ? "it links to a file that does not exist"
        : "the system could not open or read it";
  }

  private String whyEmpty(List<Diagnostic> choices) {
    if (!diagnostics.isEmpty()) {
      return diagnostics.get(0).message();
    }
    String causes =
        choices.stream()
            .map(
                choice ->
                    (choice.span() == null ? "" : choice.span().location() + ": ")
                        + choice.message()
                        + " ")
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
