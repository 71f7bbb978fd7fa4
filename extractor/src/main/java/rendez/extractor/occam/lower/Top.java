package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Formal;
import rendez.extractor.occam.syntax.OccamFile;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.occam.syntax.OccamType;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.FileNames;
import rendez.solver.model.Span;

/**
 * Where a program starts.
 *
 * @param start its top PROC or CONFIG; null if the file's own processes are the program
 */
public record Top(OccamFile file, @Nullable Specification start) {
  /** The PROC or file that {@code main} names, or else the one program of the tree. */
  public static Top find(OccamSources sources, @Nullable String main) throws ExtractionException {
    List<OccamFile> files = sources.files().stream().filter(OccamFile::parsed).toList();
    if (files.isEmpty()) {
      throw ExtractionException.nothingParsed(sources.diagnostics());
    }
    List<Top> tops = main == null ? programs(sources, files) : named(files, main);
    if (tops.size() == 1) {
      return tops.get(0);
    }
    String unparsed =
        files.size() < sources.files().size()
            ? " Files with syntax errors are left out; \"rendez parse\" shows those."
            : "";
    if (tops.isEmpty() && main == null) {
      throw new ExtractionException(
          "The occam sources have no PROC at the top level, so there is no program to analyse."
              + unparsed);
    }
    String problem =
        tops.isEmpty()
            ? "There is no top-level PROC or file named '" + main + "'." + unparsed
            : "There are several programs.";
    throw new ExtractionException(
        (tops.isEmpty() ? programs(sources, files) : tops)
            .stream()
                .map(top -> "\n  " + top.name() + " (" + top.file().name() + ")")
                .collect(
                    Collectors.joining(
                        "", problem + " Choose one with --main, by its name or file:", "")));
  }

  String name() {
    if (start instanceof Specification.Procedure procedure) {
      return procedure.name();
    }
    return start instanceof Specification.Section section && !section.name().isEmpty()
        ? section.name()
        : file.name().replaceAll(".*/|\\.[^.]*$", "");
  }

  Span span() {
    return start != null ? start.span() : file.processes().get(0).span();
  }

  private static List<Top> named(List<OccamFile> files, String main) {
    List<Top> tops = new ArrayList<>();
    for (OccamFile file : files) {
      if (FileNames.endsWith(file.name(), main)) {
        last(file).ifPresent(tops::add);
      } else {
        starts(file)
            .filter(top -> top.name().equals(main) && top.span().file().equals(file.name()))
            .reduce((earlier, later) -> later)
            .ifPresent(tops::add);
      }
    }
    return tops.isEmpty()
        ? files.stream()
            .flatMap(Top::starts)
            .filter(top -> top.name().equals(main))
            .limit(1)
            .toList()
        : tops;
  }

  /** Of the files that no other uses, those most like a program. */
  private static List<Top> programs(OccamSources sources, List<OccamFile> files) {
    Set<String> used = new HashSet<>();
    for (OccamFile file : sources.all().toList()) {
      used.addAll(file.includes());
      Stream.concat(
              file.specifications().stream(),
              last(file).stream().flatMap(top -> top.innerSpecifications().stream()))
          .flatMap(
              one -> one instanceof Specification.Use use ? use.files().stream() : Stream.empty())
          .filter(name -> !name.equals(file.name()))
          .forEach(used::add);
    }
    List<Top> tops = files.stream().flatMap(file -> last(file).stream()).toList();
    tops = preferring(tops, top -> !used.contains(top.file().name()));
    return preferring(tops, Top::takesOnlyChannels);
  }

  private static List<Top> preferring(List<Top> tops, Predicate<Top> better) {
    return tops.stream().anyMatch(better) ? tops.stream().filter(better).toList() : tops;
  }

  private List<Specification> innerSpecifications() {
    Construct body =
        start instanceof Specification.Procedure procedure
            ? procedure.body()
            : start instanceof Specification.Section section
                ? section.body()
                : file.processes().get(0);
    return body instanceof Construct.Scoped scoped ? scoped.specifications() : List.of();
  }

  private boolean takesOnlyChannels() {
    return !(start instanceof Specification.Procedure procedure)
        || procedure.formals().stream()
            .noneMatch(
                formal ->
                    formal.mode() != Formal.Mode.REFERENCE
                        || formal.type() instanceof OccamType.Primitive);
  }

  private static Optional<Top> last(OccamFile file) {
    if (!file.processes().isEmpty()) {
      return Optional.of(new Top(file, null));
    }
    return preferring(starts(file).toList(), top -> top.start() instanceof Specification.Section)
        .stream()
        .reduce((earlier, later) -> later);
  }

  private static Stream<Top> starts(OccamFile file) {
    return file.specifications().stream()
        .filter(
            one ->
                (one instanceof Specification.Procedure procedure && procedure.body() != null)
                    || (one instanceof Specification.Section section
                        && section.part() == Specification.Part.CONFIG))
        .map(one -> new Top(file, one));
  }
}
