package rendez.extractor.occam.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.source.FileBytes;
import rendez.extractor.source.FileNames;
import rendez.extractor.source.Layout;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceRoot;
import rendez.extractor.source.TextDecoder;
import rendez.extractor.source.VisibleEntries;

/** The part of the disk that includes may be read from: the given paths, and those of -I. */
final class Shelves {
  private final long largest;

  private final SourceRoot root;
  private final List<Path> allowed;
  private final Map<Path, List<Path>> listings = new ConcurrentHashMap<>();

  /** The files that were too large, by their names in lower case. */
  private final Map<String, String> refusals = new ConcurrentHashMap<>();

  Shelves(Layout layout, long largest) {
    this.largest = largest;
    root = new SourceRoot(layout.root());
    allowed =
        Stream.concat(
                layout.starts().stream().map(start -> SourceRoot.commonDirectory(List.of(start))),
                layout.includes().stream())
            .distinct()
            .toList();
  }

  /** What a path with forward slashes leads to from a directory, in whatever case it is stored. */
  @Nullable Path locate(Path directory, String path) {
    if (allowed.isEmpty()) {
      return null;
    }
    try {
      Path wanted = directory.resolve(path).normalize();
      for (Path shelf : allowed) {
        Path found = wanted.startsWith(shelf) ? descend(shelf, wanted) : null;
        if (found != null && isAllowed(found.toRealPath())) {
          return found;
        }
      }
      return null;
    } catch (InvalidPathException | IOException unusable) {
      return null;
    }
  }

  /** Whether the path leaves the directories that may be read. */
  boolean leadsOutside(Path directory, String path) {
    try {
      return !allowed.isEmpty() && !isAllowed(directory.resolve(path).normalize());
    } catch (InvalidPathException unusable) {
      return false;
    }
  }

  private boolean isAllowed(Path path) {
    return allowed.stream().anyMatch(path::startsWith);
  }

  private @Nullable Path descend(Path shelf, Path wanted) {
    Path at = shelf;
    for (int i = shelf.getNameCount(); i < wanted.getNameCount() && at != null; i++) {
      Path exact = at.resolve(wanted.getName(i));
      List<Path> entries = list(at);
      String name = FileNames.name(exact);
      at =
          entries.contains(exact)
              ? exact
              : entries.stream()
                  .filter(e -> FileNames.name(e).equals(name))
                  .findFirst()
                  .orElse(null);
    }
    return at;
  }

  /** The entries of a directory that are not hidden, in order. */
  List<Path> list(Path directory) {
    return listings.computeIfAbsent(directory, VisibleEntries::of);
  }

  String name(Path path) {
    return root.name(path);
  }

  /** Why the file of this name was found and not read. */
  Optional<String> refusal(String name) {
    return Optional.ofNullable(refusals.get(name));
  }

  /** Null unless it is a file of text that can be read. */
  @Nullable SourceFile read(Path file) {
    try {
      return Files.isRegularFile(file)
          ? new SourceFile(name(file), TextDecoder.decode(FileBytes.read(file, largest)))
          : null;
    } catch (FileBytes.TooLargeException large) {
      refusals.put(FileNames.name(file), String.valueOf(large.getMessage()));
      return null;
    } catch (IOException unreadable) {
      return null;
    }
  }
}
