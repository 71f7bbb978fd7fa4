package rendez.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What some tests need of the machine. Without it they are skipped, and say why. */
final class Installed {
  private Installed() {}

  static Path program(String name, String debianPackage) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " is missing; install the Debian package " + debianPackage);
    return found.orElseThrow();
  }

  static void gnat() {
    program("gnatmake", "gnat");
    program("gprbuild", "gprbuild");
  }

  static Path library(String folder, String debianPackage) {
    Path sources = Path.of("/usr/share/ada/adainclude", folder);
    require(Files.isDirectory(sources), "install the Debian package " + debianPackage);
    return sources;
  }

  /** What {@code .ci/run} unpacks without installing it. */
  static Path unpacked(String folder) {
    Path sources = Path.of(System.getProperty("user.home"), ".cache/rendez-tests", folder);
    require(Files.isDirectory(sources), "run .ci/run to unpack " + sources);
    return sources;
  }

  /** Maven only counts the skipped tests, so the reason is printed too. */
  private static void require(boolean present, String reason) {
    if (!present) {
      System.err.println("Test skipped: " + reason);
    }
    assumeTrue(present, reason);
  }
}
