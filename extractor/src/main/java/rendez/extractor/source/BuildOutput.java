package rendez.extractor.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the directories that compilers and package managers fill. */
final class BuildOutput {
  private static final Set<String> OF_ALIRE = Set.of("cache", "build", "builds", "tmp");
  private static final Pattern OF_A_TOOL = Pattern.compile("gnatprove|.*-gnatcov-instr");
  private static final Pattern USUAL_NAME = Pattern.compile("_?(objs?|build|out)([-_.].*)?");

  /** Deep enough for {@code obj/TARGET/PROFILE/unit.ali}. */
  private static final int DEPTH = 4;

  private BuildOutput() {}

  static boolean is(Path directory) {
    String name = FileNames.name(directory);
    Path parent = directory.getParent();
    if (parent != null && FileNames.name(parent).equals("alire") && OF_ALIRE.contains(name)) {
      return true;
    }
    // People also keep sources under these names, and compile them in place.
    return OF_A_TOOL.matcher(name).matches()
        || (USUAL_NAME.matcher(name).matches()
            && has(directory, DEPTH, BuildOutput::isAli)
            && !has(directory, DEPTH, file -> isAli(file) && liesByItsSource(file)));
  }

  static boolean hasAda(Path directory) {
    return has(directory, Integer.MAX_VALUE, FileNames::isAda);
  }

  private static boolean isAli(Path file) {
    return FileNames.name(file).endsWith(".ali");
  }

  private static boolean liesByItsSource(Path ali) {
    String name = String.valueOf(ali.getFileName());
    String stem = name.substring(0, name.lastIndexOf('.'));
    return FileNames.ADA_SUFFIXES.stream()
        .map(suffix -> ali.resolveSibling(stem + suffix))
        .anyMatch(source -> FileNames.isAda(source) && Files.exists(source));
  }

  private static boolean has(Path directory, int depth, Predicate<Path> wanted) {
    try (Stream<Path> below = Files.walk(directory, depth)) {
      return below.anyMatch(wanted);
    } catch (IOException | UncheckedIOException unreadable) {
      // The walk goes in, and reports what it cannot read.
      return false;
    }
  }
}
