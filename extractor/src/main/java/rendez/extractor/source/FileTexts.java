package rendez.extractor.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** Reads each source file once however many paths lead to it, and says which it cannot read. */
final class FileTexts {
  private final SourceRoot root;
  private final long largest;
  private final Consumer<Diagnostic> problems;
  private final Set<Path> visited = new HashSet<>();
  private final List<SourceFile> files = new ArrayList<>();

  FileTexts(SourceRoot root, long largest, Consumer<Diagnostic> problems) {
    this.root = root;
    this.largest = largest;
    this.problems = problems;
  }

  List<SourceFile> files() {
    return files;
  }

  /** A binary library is passed over in silence, unless the user or a project has named it. */
  void add(Path file, boolean named, Map<String, String> symbols) {
    try {
      read(file, named, symbols);
    } catch (IOException failure) {
      report(file, reason(failure));
    }
  }

  /** A link may lead out of the tree, so it is left for the include that names it. */
  void addIfOccam(Path path) {
    try {
      if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS) && !startsAsBinary(path)) {
        SourceFile file = decode(path, Map.of());
        if (Language.of(file) == Language.OCCAM && visited.add(path.toRealPath())) {
          files.add(file);
        }
      }
    } catch (IOException notKnownToBeOccam) {
      // If a program includes it, that is reported.
    }
  }

  private SourceFile decode(Path file, Map<String, String> symbols) throws IOException {
    byte[] bytes = FileBytes.read(file, largest);
    return new SourceFile(root.name(file), TextDecoder.decode(bytes), symbols);
  }

  private void read(Path file, boolean named, Map<String, String> symbols) throws IOException {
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

  void report(Path path, String reason) {
    String name = path.equals(root.directory()) ? path.toString() : root.name(path);
    problems.accept(
        SourceDiagnostic.UNREADABLE_FILE.at(
            Span.at(name, 1, 1), "Cannot read " + name + ": " + reason + "."));
  }

  void noteLoop(Path link) {
    problems.accept(
        SourceDiagnostic.LINK_LOOP.at(
            null, root.name(link) + " is a symbolic link that makes a loop, and is not followed."));
  }

  static boolean isLoop(IOException failure) {
    return failure instanceof FileSystemException system
        && String.valueOf(system.getReason()).contains("symbolic link");
  }

  static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileBytes.TooLargeException) {
      return String.valueOf(failure.getMessage());
    } else if (isLoop(failure)) {
      return "its symbolic links form a loop";
    }
    return failure instanceof NoSuchFileException
        ? "it links to a file that does not exist"
        : "the system could not open or read it";
  }
}
