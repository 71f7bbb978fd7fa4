package rendez.extractor.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Goes through files and directories once, and finds the source files in them. */
final class TreeWalk {
  private final FileTexts texts;
  private final Predicate<Path> skip;
  private final Set<Path> visited = new HashSet<>();

  /** Symbolic links wait until the rest is read, so that a file goes by its own name if it can. */
  private final Deque<Path> links = new ArrayDeque<>();

  /** Files with a suffix that occam shares with others. */
  private final List<Path> doubtful = new ArrayList<>();

  /** {@code skip} tells which directories to leave out. */
  TreeWalk(FileTexts texts, Predicate<Path> skip) {
    this.texts = texts;
    this.skip = skip;
  }

  void read(List<Path> places) {
    for (Path place : places) {
      visit(place, true);
    }
    while (!links.isEmpty()) {
      visit(links.remove(), false);
    }
    addDoubtful(true);
    // Fragments with no occam program beside Ada belong to some other tool.
    if (texts.files().isEmpty()
        || texts.files().stream().anyMatch(file -> Language.of(file) == Language.OCCAM)) {
      addDoubtful(false);
    }
  }

  private void visit(Path path, boolean named) {
    try {
      if (Files.isDirectory(path)) {
        if (!named && !FileNames.isHidden(path) && leadsUpward(path)) {
          texts.noteLoop(path);
        } else if (named || !(FileNames.isHidden(path) || skip.test(path))) {
          visitDirectory(path);
        }
      } else if (named || FileNames.isAda(path)) {
        texts.add(path, named, Map.of());
      } else if (FileNames.name(path).endsWith(".occ") && FileNames.mayBeOccam(path)) {
        texts.add(path, false, Map.of());
      } else if (FileNames.mayBeOccam(path)) {
        doubtful.add(path);
      } else if (!FileNames.isHidden(path) && Files.isSymbolicLink(path) && isCircular(path)) {
        texts.noteLoop(path);
      }
    } catch (IOException failure) {
      texts.report(path, FileTexts.reason(failure));
    }
  }

  /** A link to a directory above itself would bring in files from outside the tree. */
  private static boolean leadsUpward(Path directory) throws IOException {
    return directory.resolveSibling(".").toRealPath().startsWith(directory.toRealPath());
  }

  private static boolean isCircular(Path link) {
    try {
      Path unused = link.toRealPath();
      return false;
    } catch (IOException failure) {
      return FileTexts.isLoop(failure);
    }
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

  private void addDoubtful(boolean programs) {
    doubtful.stream()
        .filter(path -> Language.isOccamProgram(FileNames.name(path)) == programs)
        .forEach(texts::addIfOccam);
  }
}
