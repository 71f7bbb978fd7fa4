package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.cli.diff.Baseline;
import rendez.cli.diff.Side;
import rendez.cli.diff.Version;
import rendez.cli.git.Checkout;
import rendez.cli.git.GitException;
import rendez.cli.json.JsonDepth;
import rendez.cli.json.ModelException;
import rendez.cli.json.SavedReport;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.FileBytes;
import rendez.extractor.source.FileNames;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.SourceRoot;
import rendez.extractor.source.SourceTree;
import rendez.extractor.source.TextDecoder;

/** Works out what the BASE of a comparison names, and reads it. */
final class BaselineReader {
  private final String base;
  private final Version head;
  private final ProjectOptions project;
  private final InputOptions inputs;
  private final List<Path> starts;
  private final List<String> doubts = new ArrayList<>();

  BaselineReader(String base, Version head, ProjectOptions project, InputOptions inputs) {
    this.base = base;
    this.head = head;
    this.project = project;
    this.inputs = inputs;
    this.starts = head.tree().layout().starts();
  }

  Baseline read() throws CommandException, ExtractionException, ModelException {
    if (base.isBlank()) {
      throw new CommandException("BASE is empty. Name a revision, a directory or a saved report.");
    }
    Path path = existing();
    try (Checkout checkout = new Checkout(head.tree())) {
      if (path == null) {
        return revision(checkout);
      } else if (Files.isDirectory(path) && mayBeRevision() && checkout.knows(base)) {
        throw new CommandException(
            "'%1$s' is both a revision and a directory. Write %1$s^0 or ./%1$s.".formatted(base));
      } else if (Files.isDirectory(path)) {
        return directory(path.toRealPath());
      }
      // An executable is often named like a branch.
      return mayBeRevision() && checkout.knows(base) ? revision(checkout) : file(path);
    } catch (GitException e) {
      throw new CommandException(requireNonNull(e.getMessage()));
    } catch (IOException e) {
      throw new CommandException("read", path == null ? head.tree().layout().root() : path, e);
    }
  }

  private @Nullable Path existing() {
    try {
      return Files.exists(Path.of(base)) ? Path.of(base) : null;
    } catch (InvalidPathException notAPath) {
      return null;
    }
  }

  private boolean mayBeRevision() {
    return !base.startsWith(".") && !Path.of(base).isAbsolute();
  }

  private Baseline file(Path path)
      throws IOException, CommandException, ExtractionException, ModelException {
    String name = FileNames.name(path);
    if (Stream.concat(FileNames.ADA_SUFFIXES.stream(), Stream.of(".gpr", ".toml", ".occ", ".pgm"))
        .anyMatch(name::endsWith)) {
      return sources(project.read(List.of(path)));
    }
    InputLimits limits = project.limits();
    String text = TextDecoder.decode(FileBytes.read(path, limits.fileSizes().data()));
    JsonDepth.check(base, text, limits);
    return SavedReport.read(base, text);
  }

  /** It stands for PATH, unless it is a copy of a directory above PATH. */
  private Baseline directory(Path directory) throws CommandException, ExtractionException {
    Path common = SourceRoot.commonDirectory(starts);
    if (!common.startsWith(directory)
        && head.tree().files().stream()
            .anyMatch(file -> head.tree().layout().file(file.name()).startsWith(directory))) {
      throw new CommandException(
          "the base, %s, lies inside the sources that it is compared with. Name their directory too: rendez diff BASE PATH."
              .formatted(base));
    }
    Path root = head.tree().layout().root();
    Path here = Path.of("").toAbsolutePath();
    for (Path above : List.of(root, here, common)) {
      if (!common.startsWith(above) || starts.contains(above)) {
        continue;
      }
      List<Path> same =
          starts.stream()
              .map(start -> directory.resolve(above.relativize(start)))
              .filter(Files::exists)
              .toList();
      if (!same.isEmpty()) {
        return sources(project.read(same));
      }
    }
    return sources(project.read(List.of(directory)));
  }

  private Baseline revision(Checkout checkout) throws CommandException, GitException, IOException {
    if (!checkout.isInRepository()) {
      throw new CommandException(
          "'%s' is not a directory or a file, and cannot be a revision: %s is not in a git repository."
              .formatted(base, head.tree().layout().root()));
    }
    checkout.read(base);
    doubts.addAll(checkout.doubts());
    List<Path> paths = starts.stream().map(checkout::mirror).filter(Files::exists).toList();
    if (paths.isEmpty() && !checkout.movedSources().isEmpty()) {
      paths = List.of(SourceRoot.commonDirectory(checkout.movedSources()));
      doubts.add(
          "The base does not have PATH, so its directory ./"
              + checkout.mirror(head.tree().layout().root()).relativize(paths.get(0))
              + " is used, which has files of the same names.");
    }
    if (!checkout.hasSources(paths)) {
      doubts.add("The base has no sources at this path, so every call is new.");
      return new Baseline(null, Side.EMPTY, doubts);
    }
    try {
      return sources(project.read(paths).withIncludes(checkout.includes()));
    } catch (ExtractionException | CommandException e) {
      throw new CommandException(
          "in the base, " + base + ": " + checkout.unmirrored(requireNonNull(e.getMessage())));
    }
  }

  private Baseline sources(SourceTree tree) throws CommandException {
    return new Baseline(Version.of(tree, inputs.forBase(head.inputs(), tree)), Side.EMPTY, doubts);
  }
}
