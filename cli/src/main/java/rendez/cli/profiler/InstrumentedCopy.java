package rendez.cli.profiler;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.probe.Instrumentation;
import rendez.extractor.ada.probe.ProbePackage;
import rendez.extractor.source.Layout;
import rendez.extractor.source.SourceRoot;
import rendez.extractor.source.SourceTree;

/** A copy of a source tree, with probes in it. */
public final class InstrumentedCopy {
  private static final String PROBE_FOLDER = "rendez_probes";

  private static final Pattern CHOOSY =
      Pattern.compile("(?i)\\b(Source_Files|Source_List_File|Naming|extends)\\b");

  private final SourceTree tree;
  private final Instrumentation probes;
  private final Path original;
  private final Path top;

  /** The main's project, if that would not take a new file beside the main; otherwise null. */
  private final @Nullable Path choosy;

  private InstrumentedCopy(SourceTree tree, Instrumentation probes, Path original, Path top)
      throws IOException {
    this.tree = tree;
    this.probes = probes;
    this.original = original;
    this.top = top;
    Path owner = mainProject(tree, probes);
    choosy =
        owner != null && CHOOSY.matcher(Files.readString(owner, StandardCharsets.ISO_8859_1)).find()
            ? owner
            : null;
  }

  /** The directory that a copy is made of: the nearest that holds all that the build needs. */
  static Path originalOf(SourceTree tree) {
    return SourceRoot.commonDirectory(needed(tree).toList());
  }

  /** The paths that were given, the project files and the sources. */
  private static Stream<Path> needed(SourceTree tree) {
    Layout layout = tree.layout();
    return Stream.of(
            layout.starts().stream(),
            layout.projects().all().stream(),
            tree.files().stream().map(file -> layout.file(file.name())))
        .flatMap(paths -> paths)
        .map(Path::normalize);
  }

  /**
   * Makes the copy in {@code top}, which must be new or empty.
   *
   * @param seconds how long a program for {@link ProbePackage.Host#PORTABLE} records
   */
  public static InstrumentedCopy write(
      SourceTree tree, Instrumentation probes, Path top, ProbePackage.Host host, double seconds)
      throws IOException {
    InstrumentedCopy copy = new InstrumentedCopy(tree, probes, originalOf(tree), top);
    boolean isNew = !Files.exists(top);
    Files.createDirectories(top);
    Path real = top.toRealPath();
    try (Stream<Path> held = Files.list(real)) {
      if (held.findAny().isPresent()) {
        throw new IOException("the directory is not empty");
      }
    }
    try {
      copy.copyFiles();
      for (String name : probes.files()) {
        Path file = copy.file(name);
        replace(file, probes.instrument(name, Files.readAllBytes(file)));
      }
      copy.addPackage(probes.probePackage(host, seconds));
      return copy;
    } catch (IOException | RuntimeException failure) {
      // Half a copy would build, and measure half the program.
      TreeCopy.empty(real);
      if (isNew) {
        Files.delete(real);
      }
      throw failure;
    }
  }

  Path top() {
    return top;
  }

  /** The copy of the directory that was given first, or of the one that holds the first file. */
  Path home() {
    Path start = tree.layout().starts().get(0);
    return of(Files.isDirectory(start) ? start : requireNonNull(start.getParent()));
  }

  List<Path> sources() {
    return tree.files().stream().map(file -> file(file.name())).toList();
  }

  List<Path> projects() {
    return tree.layout().projects().all().stream().map(this::of).toList();
  }

  /** The project to build; null if there is none. */
  @Nullable Path rootProject() {
    List<Path> roots = tree.layout().projects().roots();
    Path owner = mainProject(tree, probes);
    return owner == null ? null : of(roots.contains(owner) ? owner : roots.get(0));
  }

  /** The file of the main subprogram; null for a library. */
  @Nullable Path main() {
    String name = probes.mainFile();
    return name == null ? null : file(name);
  }

  /** Where the probe package lies. */
  public Path probeFolder() {
    Path main = main();
    return choosy != null
        ? of(choosy).resolveSibling(PROBE_FOLDER)
        : main == null ? home() : requireNonNull(main.getParent());
  }

  private static @Nullable Path mainProject(SourceTree tree, Instrumentation probes) {
    String name = probes.mainFile();
    return name == null ? null : tree.layout().projects().owners().get(tree.layout().file(name));
  }

  /** Paths that were given apart may have little in common, and what lies between is not wanted. */
  private void copyFiles() throws IOException {
    Set<Path> folders = new TreeSet<>();
    needed(tree)
        .map(path -> Files.isDirectory(path) ? path : requireNonNull(path.getParent()))
        .forEach(folders::add);
    for (Path folder : folders) {
      if (folders.stream().noneMatch(other -> !other.equals(folder) && folder.startsWith(other))) {
        TreeCopy.copy(folder, of(folder));
      }
    }
  }

  private void addPackage(Map<String, String> files) throws IOException {
    Path folder = probeFolder();
    Path owner = choosy;
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      String name = owner == null ? file.getKey() : ProbePackage.nameInProject(file.getKey());
      Files.writeString(folder.resolve(name), file.getValue());
    }
    if (owner != null) {
      Files.writeString(folder.resolve(ProbePackage.PROJECT), ProbePackage.project());
      String text = Files.readString(of(owner), StandardCharsets.ISO_8859_1);
      String with = "with \"" + PROBE_FOLDER + "/" + ProbePackage.PROJECT + "\"; ";
      // The clause goes behind any byte order mark.
      replace(
          of(owner),
          text.replaceFirst("^(\u00EF\u00BB\u00BF)?", "$1" + with)
              .getBytes(StandardCharsets.ISO_8859_1));
    }
  }

  private Path file(String name) {
    return of(tree.layout().file(name));
  }

  private Path of(Path path) {
    return top.resolve(original.relativize(path.normalize()));
  }

  /** The original may have been read-only. */
  private static void replace(Path file, byte[] bytes) throws IOException {
    Files.delete(file);
    Files.write(file, bytes);
  }
}
