package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive that the build has made, unpacked outside the checkout and run as a user would. */
class ArchiveIT {
  private static final Path ARCHIVE = Path.of(System.getProperty("rendez.archive"));
  private static final Path THIS_JAVA = Path.of(System.getProperty("java.home"));
  private static final String EXAMPLE = "corpus/measured/interlocking";

  @TempDir static Path scratch;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path folder = Files.createDirectory(scratch.resolve("my tools"));
    Run run = Shell.bash(folder, Map.of("ARCHIVE", ARCHIVE + ".tar.gz"), "tar xzf \"$ARCHIVE\"");
    assertThat(run.status()).as(run.out()).isZero();
    home = folder.resolve(ARCHIVE.getFileName());
  }

  /** The Java of the highest version among those installed beside this one. */
  private static Path newestJava() throws IOException {
    try (Stream<Path> all = Files.list(THIS_JAVA.getParent())) {
      return Stream.concat(Stream.of(THIS_JAVA), all.sorted())
          .max(Comparator.comparingInt(ArchiveIT::version))
          .orElseThrow();
    }
  }

  private static int version(Path java) {
    try (Stream<String> lines = Files.lines(java.resolve("release"))) {
      return lines
          .filter(line -> line.startsWith("JAVA_VERSION="))
          .mapToInt(line -> Integer.parseInt(line.replaceAll("\\D*(\\d+).*", "$1")))
          .sum();
    } catch (IOException noJava) {
      return 0;
    }
  }

  @Test
  void runsThroughALinkUnderAnotherLocaleAndJavaAsInTheCheckout() throws Exception {
    Map<String, String> environment =
        Map.of(
            "HOME_OF_RENDEZ",
            home.toString(),
            "JAVA_HOME",
            newestJava().toString(),
            "LC_ALL",
            "POSIX",
            "RENDEZ_JAVA_OPTS",
            "-Duser.language=de -Duser.country=DE");
    Run run =
        Shell.bash(
            scratch,
            environment,
            """
            ln -s "$HOME_OF_RENDEZ/bin/rendez" link
            sources=$(printf 'Stellwerk S\\303\\274d')
            cp -r "$HOME_OF_RENDEZ/corpus/measured/interlocking" "$sources"
            ./link analyze "$sources" --format csv
            """);
    String expected = Run.rendez("analyze", Run.ROOT.resolve(EXAMPLE), "--format", "csv").out();
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.out()).contains("Set_Route").isEqualTo(expected.replace(EXAMPLE + "/", ""));
  }

  @Test
  void theLauncherSaysWhatIsMissing() throws Exception {
    Run noJava = Shell.bash(home, Map.of("JAVA_HOME", scratch.toString()), "bin/rendez --version");
    assertThat(noJava.status()).isEqualTo(2);
    assertThat(noJava.out()).endsWith("which has no bin/java.\n");
    Run copied = Shell.bash(home, Map.of(), "cp -r bin .. && ../bin/rendez --version");
    assertThat(copied.status()).isEqualTo(2);
    assertThat(copied.out()).contains("rendez.jar is missing");
  }

  @Test
  void theZipHasTheSameFilesAndAWindowsLauncher() throws IOException {
    try (ZipFile zip = new ZipFile(ARCHIVE + ".zip")) {
      List<String> names = zip.stream().map(ZipEntry::getName).toList();
      assertThat(names).allMatch(name -> Files.exists(home.resolveSibling(name)));
      assertThat(names.stream().map(name -> name.substring(name.indexOf('/') + 1)))
          .contains("bin/rendez.cmd", "lib/rendez.jar", "lib/jvm.options", "docs/commands.md");
    }
    assertThat(Files.readString(home.resolve("bin/rendez.cmd"))).doesNotContainPattern("[^\r]\n");
  }

  @Test
  void theManualsProgramCompilesAgainstTheJarAndRuns() throws Exception {
    String page = Files.readString(home.resolve("docs/api.md"));
    Files.writeString(
        home.resolve("Delays.java"), page.replaceFirst("(?s).*?```java\n(.*?)```.*", "$1"));
    Run run =
        Shell.bash(
            home,
            Map.of("JAVA", THIS_JAVA + "/bin/java"),
            "\"$JAVA\" -XX:TieredStopAtLevel=1 -cp lib/rendez.jar Delays.java " + EXAMPLE);
    assertThat(run.out()).containsPattern("Controller.Throw blocks for 30[.,]\\d ms");
  }

  /** With {@code -Drendez.everything=true} it goes through the whole corpus. */
  @Test
  void outputIsTheSameBytesAcrossRunsCoreCountsLocalesAndJavas() throws Exception {
    Process one = transcript("one", THIS_JAVA, 1, "tr", "TR");
    Process many = transcript("many", newestJava(), 7, "ar", "EG");
    assertThat(List.of(one.waitFor(), many.waitFor())).containsOnly(0);
    assertThat(scratch.resolve("one"))
        .content(StandardCharsets.UTF_8)
        .contains("Set_Route")
        .doesNotContain("internal error");
    assertThat(scratch.resolve("many")).hasSameBinaryContentAs(scratch.resolve("one"));
  }

  private static Process transcript(
      String name, Path java, int cores, String language, String country) throws IOException {
    Path tests = Run.ROOT.resolve("cli/target/test-classes");
    return new ProcessBuilder(
            java + "/bin/java",
            "-XX:TieredStopAtLevel=1",
            "-XX:ActiveProcessorCount=" + cores,
            "-Duser.language=" + language,
            "-Duser.country=" + country,
            "-cp",
            home.resolve("lib/rendez.jar") + File.pathSeparator + tests,
            Transcript.class.getName(),
            scratch.resolve(name).toString(),
            System.getProperty("rendez.everything", "false"))
        .directory(home.toFile())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
