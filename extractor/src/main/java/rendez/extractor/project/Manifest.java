package rendez.extractor.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import rendez.extractor.project.parse.MalformedException;
import rendez.extractor.project.parse.ManifestParser;
import rendez.extractor.project.parse.ManifestParser.Setting;
import rendez.extractor.source.InputLimits;

/** What an {@code alire.toml} says of a build on 64-bit Linux. */
record Manifest(Path directory, List<Setting> settings) {
  static final String FILE = "alire.toml";

  private static final Set<String> HOST = Set.of("linux", "bits-64", "x86-64", "debian", "user");

  /** The manifest of a directory. It is empty if there is none that can be read. */
  static Manifest in(Path directory, Log log, InputLimits limits) {
    Path file = directory.resolve(FILE);
    try {
      if (Files.exists(file)) {
        return new Manifest(
            directory, forHost(ManifestParser.parse(Disk.text(file, limits), limits), 0));
      }
    } catch (MalformedException failure) {
      log.unusable(file, failure);
    }
    return new Manifest(directory, List.of());
  }

  /**
   * Resolves keys such as {@code case(os).linux} from this depth on. The choice {@code ...} holds
   * where no other does.
   */
  private static List<Setting> forHost(List<Setting> settings, int depth) {
    List<Setting> kept = new ArrayList<>();
    Map<String, List<Setting>> byKey = new LinkedHashMap<>();
    for (Setting setting : settings) {
      if (setting.keys().size() <= depth) {
        kept.add(setting);
      } else {
        byKey.computeIfAbsent(setting.keys().get(depth), key -> new ArrayList<>()).add(setting);
      }
    }
    byKey.forEach(
        (key, group) ->
            kept.addAll(
                key.startsWith("case(")
                    ? forHost(chosen(group, depth), depth)
                    : forHost(group, depth + 1)));
    return kept;
  }

  private static List<Setting> chosen(List<Setting> cases, int depth) {
    List<Setting> matching = new ArrayList<>();
    List<Setting> others = new ArrayList<>();
    for (Setting setting : cases) {
      List<String> keys = new ArrayList<>(setting.keys());
      keys.remove(depth);
      String choice = keys.size() > depth ? keys.remove(depth) : "";
      if (Stream.of(choice.split("\\|")).anyMatch(HOST::contains)) {
        matching.add(new Setting(keys, setting.value()));
      } else if (choice.equals("...")) {
        others.add(new Setting(keys, setting.value()));
      }
    }
    return matching.isEmpty() ? others : matching;
  }

  /** The project files that exist: those listed, or else the one named after the crate. */
  List<Path> projectFiles() {
    List<String> listed = values("project-files");
    return (listed.isEmpty() ? values("name").stream().map(name -> name + ".gpr") : listed.stream())
        .flatMap(file -> Disk.find(directory, file).stream())
        .toList();
  }

  List<String> executables() {
    return values("executables");
  }

  /** The directories of the crates that are pinned to a local path. */
  List<Path> pins() {
    return under("pins")
        .filter(setting -> setting.keys().get(setting.keys().size() - 1).equals("path"))
        .flatMap(setting -> Disk.find(directory, setting.value()).stream())
        .toList();
  }

  /** Whether this is the project that Alire writes for the crate before a build. */
  boolean generates(String projectFile) {
    return values("name").stream()
        .anyMatch(name -> projectFile.equalsIgnoreCase(name + "_config.gpr"));
  }

  void setExternals(Scenario scenario) {
    under("gpr-set-externals")
        .filter(setting -> setting.keys().size() == 2)
        .forEach(setting -> scenario.preset(setting.keys().get(1), setting.value()));
  }

  private List<String> values(String key) {
    return under(key).map(Setting::value).toList();
  }

  private Stream<Setting> under(String key) {
    return settings.stream().filter(setting -> setting.keys().indexOf(key) == 0);
  }
}
