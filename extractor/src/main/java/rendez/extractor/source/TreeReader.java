package rendez.extractor.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.ExtractionException;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** Walks files and directories, and reads each source file once however many paths lead to it. */
final class TreeReader {
  private static final long LARGEST_FILE = 256L << 20;

  private final SourceRoot root;
  private final Set<Path> visited = new HashSet<>();

  /** Symbolic links wait until the rest is read, so that a file goes by its own name if it can. */
  private final Deque<Path> links = new ArrayDeque<>();

  private final List<SourceFile> files = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private TreeReader(SourceRoot root) {
    this.root = root;
  }

  static SourceTree read(List<Path> paths) throws ExtractionException {
    if (paths.isEmpty()) {
      throw new ExtractionException("No file or directory was given.");
    }
    List<Path> starts = new ArrayList<>();
    for (Path path : paths) {
      starts.add(locate(path));
    }
    Collections.sort(starts);
    TreeReader reader = new TreeReader(SourceRoot.of(starts));
    reader.walk(starts);
    if (reader.files.isEmpty()) {
      throw new ExtractionException(reader.whyEmpty(paths));
    }
    reader.files.sort(Comparator.comparing(SourceFile::name));
    return new SourceTree(List.copyOf(reader.files), List.copyOf(reader.diagnostics));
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

  private void walk(List<Path> starts) {
    for (Path start : starts) {
      visit(start, true);
    }
    while (!links.isEmpty()) {
      visit(links.remove(), false);
    }
  }

  private void visit(Path path, boolean named) {
    try {
      if (Files.isDirectory(path)) {
        if (named || !(FileNames.isHidden(path) || leadsUpward(path))) {
          visitDirectory(path);
        }
      } else if (named || FileNames.isAda(path)) {
        visitFile(path, named);
      }
    } catch (IOException failure) {
      report(path, reason(failure));
    }
  }

  /** A link to a directory above itself would bring in files from outside the tree. */
  private static boolean leadsUpward(Path directory) throws IOException {
    return directory.resolveSibling(".").toRealPath().startsWith(directory.toRealPath());
  }

  private void visitDirectory(Path directory) throws IOException {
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
        visit(entry, false);
      }
    }
  }

  private void visitFile(Path file, boolean named) throws IOException {
    if (!visited.add(file.toRealPath())) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      report(file, "it is not a regular file");
    } else if (FileNames.mayBeLibrary(file) && startsAsBinary(file)) {
      if (named) {
        report(file, "it is a binary library");
      }
    } else if (Files.size(file) > LARGEST_FILE) {
      report(file, "it is larger than " + (LARGEST_FILE >> 20) + " MB");
    } else {
      files.add(new SourceFile(root.name(file), TextDecoder.decode(Files.readAllBytes(file))));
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
    }
    return failure instanceof NoSuchFileException
        ? "it links to a file that does not exist"
        : "the system could not open or read it";
  }

  private String whyEmpty(List<Path> paths) {
    if (!diagnostics.isEmpty()) {
      return diagnostics.get(0).message();
    }
    return "There are no Ada files in "
        + paths.stream().map(Path::toString).collect(Collectors.joining(", "))
        + ". Their names end in "
        + String.join(" ", FileNames.ADA_SUFFIXES)
        + "; name any other file on the command line.";
  }
}
