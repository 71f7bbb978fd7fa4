package rendez.extractor.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a name tells of a file met while walking a directory. */
public final class FileNames {
  /** The file in which GNAT looks for configuration pragmas. */
  public static final String CONFIGURATION_PRAGMAS = "gnat.adc";

  public static final List<String> ADA_SUFFIXES =
      List.of(".ads", ".adb", ".ada", ".a", ".am", ".spc", ".bdy");

  private FileNames() {}

  static boolean isHidden(Path path) {
    return name(path).startsWith(".");
  }

  static boolean isAda(Path file) {
    String name = name(file);
    boolean binderOutput = name.startsWith("b~") || name.startsWith("b__");
    // Automake shares a suffix with the main programs of ACATS.
    boolean automake = name.endsWith("makefile.am");
    return !isHidden(file)
        && !binderOutput
        && !automake
        && ADA_SUFFIXES.stream().anyMatch(name::endsWith);
  }

  /** Whether the name is one that occam files have. {@link Language#of} has the last word. */
  static boolean mayBeOccam(Path file) {
    return !isHidden(file) && Language.OCCAM_SUFFIXES.stream().anyMatch(name(file)::endsWith);
  }

  /** Static libraries share the suffix {@code .a} with Ada files. */
  static boolean mayBeLibrary(Path file) {
    return name(file).endsWith(".a");
  }

  /** Whether {@code tail} is the last parts of {@code path}, or all of it. */
  public static boolean endsWith(String path, String tail) {
    return ("/" + path).endsWith("/" + tail);
  }

  /** The last part of the path, in lower case. */
  public static String name(Path path) {
    return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
  }
}
