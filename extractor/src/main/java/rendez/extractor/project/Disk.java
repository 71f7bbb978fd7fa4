package rendez.extractor.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import rendez.extractor.project.parse.MalformedException;
import rendez.extractor.source.FileBytes;
import rendez.extractor.source.FileNames;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.TextDecoder;
import rendez.extractor.source.VisibleEntries;

/** The file system as project files address it. What cannot be listed counts as empty. */
final class Disk {
  private Disk() {}

  static String text(Path file, InputLimits limits) throws MalformedException {
    try {
      if (!Files.isRegularFile(file)) {
        throw new MalformedException(1, "it is not a regular file");
      }
      return TextDecoder.decode(FileBytes.read(file, limits.fileSizes().source()));
    } catch (FileBytes.TooLargeException failure) {
      throw new MalformedException(1, String.valueOf(failure.getMessage()));
    } catch (IOException failure) {
      throw new MalformedException(1, "the system could not open or read it");
    }
  }

  /** The file or directory at a path that may have been written on Windows, if it exists. */
  static Optional<Path> find(Path base, String written) {
    try {
      Path relative = Path.of(written.replace('\\', '/'));
      Path exact = base.resolve(relative).normalize();
      if (Files.exists(exact)) {
        return Optional.of(exact);
      }
      Optional<Path> found = Optional.ofNullable(exact.getRoot());
      for (Path part : exact) {
        found = found.flatMap(directory -> child(directory, part.toString()));
      }
      return found;
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  private static Optional<Path> child(Path directory, String name) {
    return Files.exists(directory.resolve(name))
        ? Optional.of(directory.resolve(name))
        : VisibleEntries.of(directory).stream()
            .filter(entry -> FileNames.name(entry).equalsIgnoreCase(name) && Files.exists(entry))
            .findFirst();
  }

  /** The directories that an element of {@code Source_Dirs} names: a final ** takes all below. */
  static List<Path> directories(Path base, String written) {
    String plain = written.replaceFirst("\\*\\*[/\\\\]?$", "");
    return find(base, plain)
        .filter(Files::isDirectory)
        .map(top -> plain.equals(written) ? List.of(top) : tree(top))
        .orElse(List.of());
  }

  /** The files that an element of {@code Project_Files} names, with * in its last part. */
  static List<Path> matching(Path base, String written) {
    int slash = Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1;
    Pattern name =
        Pattern.compile(
            Pattern.quote(written.substring(slash))
                .replace("*", "\\E.*\\Q")
                .replace("?", "\\E.\\Q"),
            Pattern.CASE_INSENSITIVE);
    return directories(base, written.substring(0, slash)).stream()
        .flatMap(directory -> files(directory).stream())
        .filter(file -> name.matcher(FileNames.name(file)).matches())
        .toList();
  }

  /** A directory and those below it, the shallowest first. Links are followed once. */
  private static List<Path> tree(Path top) {
    List<Path> found = new ArrayList<>(List.of(top));
    Set<Path> seen = new HashSet<>(Set.of(real(top)));
    for (int i = 0; i < found.size(); i++) {
      Path parent = real(found.get(i));
      for (Path entry : VisibleEntries.of(found.get(i))) {
        if (Files.isDirectory(entry) && !parent.startsWith(real(entry)) && seen.add(real(entry))) {
          found.add(entry);
        }
      }
    }
    return found;
  }

  static List<Path> files(Path directory) {
    return VisibleEntries.of(directory).stream().filter(Files::isRegularFile).toList();
  }

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException failure) {
      return path;
    }
  }
}
