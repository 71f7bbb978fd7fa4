package rendez.extractor.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.project.parse.MalformedException;
import rendez.extractor.project.parse.ProjectParser;
import rendez.extractor.project.parse.ProjectSyntax.Import;
import rendez.extractor.source.FileNames;
import rendez.extractor.source.InputLimits;

/** Finds, parses and evaluates project files, each once. */
final class Loader {
  private final Manifest manifest;
  private final Scenario scenario;
  private final Log log;
  private final InputLimits limits;
  private final Map<Path, Optional<Project>> loaded = new HashMap<>();
  private final List<Path> searchPath = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();
  private @Nullable List<Path> wholeTree;

  Loader(Manifest manifest, Scenario scenario, Log log, InputLimits limits) {
    this.limits = limits;
    this.manifest = manifest;
    this.scenario = scenario;
    this.log = log;
    searchPath.addAll(manifest.pins());
    manifest.setExternals(scenario);
  }

  /** Empty, with a warning, if the file cannot be read. */
  Optional<Project> load(Path file) throws ExtractionException {
    Path identity = Disk.real(file);
    Optional<Project> known = loaded.get(identity);
    if (known != null) {
      return known;
    }
    try {
      Project project = new Project(file, ProjectParser.parse(Disk.text(file, limits), limits));
      loaded.put(identity, Optional.of(project));
      evaluate(project);
      return Optional.of(project);
    } catch (MalformedException failure) {
      log.unusable(file, failure);
      loaded.put(identity, Optional.empty());
      return Optional.empty();
    }
  }

  private void evaluate(Project project) throws ExtractionException {
    loadImports(project, false);
    Import extended = project.syntax.extended();
    if (extended != null) {
      project.extended =
          imported(project, extended)
              .filter(base -> !base.lineage().contains(project))
              .orElse(null);
    }
    new Evaluator(project, scenario, log).run(project.syntax.items(), project.top);
    // A limited import may read the variables of its importer.
    loadImports(project, true);
    if (project.is("aggregate")) {
      loadAggregated(project);
    }
  }

  private void loadImports(Project project, boolean limited) throws ExtractionException {
    for (Import clause : project.syntax.imports()) {
      if (clause.limited() == limited) {
        imported(project, clause).ifPresent(project.imports::add);
      }
    }
  }

  private void loadAggregated(Project project) throws ExtractionException {
    project.top.indexed("external").forEach((name, value) -> scenario.preset(name, value.text()));
    for (String directory : project.top.list("project_path")) {
      searchPath.addAll(Disk.directories(project.directory(), directory));
    }
    for (String pattern : project.top.list("project_files")) {
      List<Path> files = Disk.matching(project.directory(), pattern);
      if (files.isEmpty()) {
        missing(project, pattern, project.top.line("project_files"));
      }
      for (Path file : files) {
        load(file).ifPresent(project.aggregated::add);
      }
    }
  }

  private Optional<Project> imported(Project importer, Import clause) throws ExtractionException {
    String path = clause.path();
    String file = path.toLowerCase(Locale.ROOT).endsWith(".gpr") ? path : path + ".gpr";
    String name = file.replaceFirst(".*[/\\\\]", "");
    Optional<Path> found =
        Stream.concat(Stream.of(importer.directory()), searchPath.stream())
            .flatMap(directory -> Disk.find(directory, file).stream())
            .findFirst()
            .or(() -> file.equals(name) ? anywhere(name) : Optional.empty());
    if (found.isPresent()) {
      return load(found.get());
    }
    if (!Manifest.in(importer.directory(), log, limits).generates(name)) {
      missing(importer, path, clause.line());
    }
    return Optional.empty();
  }

  /** A build would find it on a search path, which is likely to lead into this tree. */
  private Optional<Path> anywhere(String name) {
    if (wholeTree == null) {
      wholeTree = Disk.matching(manifest.directory(), "**/*.gpr");
    }
    return wholeTree.stream()
        .filter(file -> FileNames.name(file).equalsIgnoreCase(name))
        .findFirst();
  }

  private void missing(Project project, String name, int line) {
    if (!reported.add(name)) {
      return;
    }
    log.add(
        ProjectDiagnostic.MISSING_PROJECT,
        project.file,
        line,
        "The project \""
            + name
            + "\" was not found. If its tasks matter, give its sources as another path.");
  }
}
