package rendez.extractor.ada.probe;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The Ada package that records what the probes see. */
public final class ProbePackage {
  /** The project file for it, where the program has one. */
  public static final String PROJECT = "rendez_probes.gpr";

  /** What the program will run on. */
  public enum Host {
    /** A system with files. Pages of the tables that are not used cost nothing. */
    POSIX(4096, 1 << 18),
    /** A target with standard Ada and a console. The tables take 104 bytes a cell. */
    PORTABLE(64, 1 << 10);

    private final int slots;
    private final int leastCells;

    Host(int slots, int leastCells) {
      this.slots = slots;
      this.leastCells = leastCells;
    }
  }

  private ProbePackage() {}

  static Map<String, String> files(ProbePlan plan, Host host, double seconds) {
    Map<String, String> files = new TreeMap<>();
    Stream.of("rendez_probes.ads", "rendez_probes.adb", "rendez_host.ads")
        .forEach(name -> files.put(name, read(name)));
    files.put(
        "rendez_host.adb", read("rendez_host." + host.name().toLowerCase(Locale.ROOT) + ".adb"));
    int cells = Math.max(host.leastCells, 4 * Integer.highestOneBit(plan.probes()));
    files.put(
        "rendez_data.ads",
        read("rendez_data.ads")
            .replace("@LAYOUT@", Integer.toString(plan.layout()))
            .replace("@PROBES@", Integer.toString(plan.probes()))
            .replace("@SLOTS@", Integer.toString(host.slots))
            .replace("@CELLS@", Integer.toString(cells))
            .replace("@SECONDS@", String.format(Locale.ROOT, "%.3f", seconds)));
    return files;
  }

  /** The text of {@link #PROJECT}, which expects the suffixes of {@link #nameInProject}. */
  public static String project() {
    return read(PROJECT);
  }

  public static String nameInProject(String file) {
    return file.replace(".ads", ".spec").replace(".adb", ".body");
  }

  private static String read(String name) {
    try (InputStream stream = requireNonNull(ProbePackage.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), StandardCharsets.US_ASCII);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
