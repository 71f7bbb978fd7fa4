package rendez.extractor.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists a directory, for those to whom one that cannot be read is as good as empty. */
public final class VisibleEntries {
  private VisibleEntries() {}

  /** The entries that are not hidden, in order. */
  public static List<Path> of(Path directory) {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.filter(entry -> !FileNames.isHidden(entry)).sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}
