package rendez.extractor.occam.parse;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.Language;
import rendez.extractor.source.Layout;
import rendez.extractor.source.SourceDiagnostic;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** Finds the files that directives name, in any case and with either kind of slash. */
final class Includes {
  private final List<SourceFile> tree;
  private final Map<String, List<SourceFile>> byBaseName;
  private final Layout layout;
  private final InputLimits limits;
  private final Shelves shelves;
  private final Map<String, SourceFile> texts = new ConcurrentHashMap<>();
  private final Map<String, List<Line>> lines = new ConcurrentHashMap<>();
  private final Map<String, List<SourceFile>> directories = new ConcurrentHashMap<>();

  Includes(List<SourceFile> tree, Layout layout, InputLimits limits) {
    this.limits = limits;
    this.tree = tree;
    this.layout = layout;
    shelves = new Shelves(layout, limits.fileSizes().source());
    byBaseName = tree.stream().collect(Collectors.groupingBy(file -> baseName(file.name())));
    tree.forEach(file -> texts.put(file.name(), file));
  }

  InputLimits limits() {
    return limits;
  }

  /** A file that is in the tree or has been found. */
  SourceFile text(String name) {
    return requireNonNull(texts.get(name));
  }

  Map<String, SourceFile> texts() {
    return Map.copyOf(texts);
  }

  List<Line> lines(SourceFile file) {
    List<Line> known = lines.get(file.name());
    if (known == null) {
      known = Line.of(file);
      if (!Language.isOccamProgram(file.name())) {
        lines.put(file.name(), known);
      }
    }
    return known;
  }

  /** Looks beside the includer and the top file, then under {@code -I}, then all over the tree. */
  @Nullable SourceFile include(
      String written, SourceFile from, SourceFile top, Span span, Consumer<Diagnostic> problems) {
    String path = written.replace('\\', '/');
    SourceFile file = beside(from, path);
    file = file == null ? beside(top, path) : file;
    file = file == null ? underIncludes(path) : file;
    return file == null ? nearest(path, from, span, problems) : file;
  }

  /** The sources of a module file that is not there, as a build makes most of them. */
  List<String> module(String written, SourceFile from, Span span, Consumer<Diagnostic> problems) {
    return lower(written).endsWith(".module") ? library(written, from, span, problems) : List.of();
  }

  /** The sources of compiled code: a file of the same name, or a directory of that name. */
  List<String> library(String written, SourceFile from, Span span, Consumer<Diagnostic> problems) {
    String path = written.replace('\\', '/');
    String stem = path.replaceFirst("(?i)\\.(module|lib|occ|tc[eo]|lku|[ct][0-9a-z][hsux])$", "");
    SourceFile file = beside(from, stem + ".occ");
    file = file == null ? underIncludes(stem + ".occ") : file;
    if (file != null && !file.name().equals(from.name())) {
      return List.of(file.name());
    }
    List<SourceFile> files = directory(baseName(stem) + "/libsrc");
    if (files.isEmpty()) {
      file = nearest(stem + ".occ", from, span, problems);
      files = file == null ? directory(baseName(stem)) : List.of(file);
      if (file == null && files.contains(from)) {
        // A program that is named after its directory does not use its neighbours.
        return List.of();
      }
    }
    return files.stream().map(SourceFile::name).filter(name -> !name.equals(from.name())).toList();
  }

  Diagnostic missing(String written, SourceFile from, Span span) {
    Optional<String> refusal = shelves.refusal(baseName(written.replace('\\', '/')));
    if (refusal.isPresent()) {
      return SourceDiagnostic.UNREADABLE_FILE.at(
          span, "Cannot read \"" + written + "\": " + refusal.get() + ".");
    }
    boolean outside = shelves.leadsOutside(home(from), written.replace('\\', '/'));
    return DirectiveDiagnostic.MISSING_INCLUDE.at(
        span,
        (outside
                ? "\"" + written + "\" lies outside the tree and is not read"
                : "No source of \"" + written + "\" was found")
            + ", so what it holds is not known. Give its directory with -I.");
  }

  private @Nullable SourceFile beside(SourceFile from, String path) {
    String name = normal(parent(from.name()) + path);
    SourceFile same = null;
    for (SourceFile file : byBaseName.getOrDefault(baseName(path), List.of())) {
      if (file.name().equals(name) || (same == null && file.name().equalsIgnoreCase(name))) {
        same = file;
      }
    }
    return same == null ? load(shelves.locate(home(from), path)) : same;
  }

  private Path home(SourceFile file) {
    return layout.file(parent(file.name()));
  }

  private @Nullable SourceFile underIncludes(String path) {
    return layout.includes().stream()
        .map(directory -> load(shelves.locate(directory, path)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable SourceFile load(@Nullable Path path) {
    return path == null
        ? null
        : texts.computeIfAbsent(shelves.name(path), key -> shelves.read(path));
  }

  /** Stands in for the search path of a build, which is not known. */
  private @Nullable SourceFile nearest(
      String path, SourceFile from, Span span, Consumer<Diagnostic> problems) {
    List<SourceFile> candidates =
        byBaseName.getOrDefault(baseName(path), List.of()).stream()
            .filter(file -> lower("/" + file.name()).endsWith(lower("/" + path)))
            .filter(file -> !file.name().equals(from.name()))
            .sorted(Comparator.comparingInt(file -> -sharedDirectories(file, from)))
            .toList();
    if (candidates.stream().map(SourceFile::text).distinct().count() > 1) {
      problems.accept(
          DirectiveDiagnostic.AMBIGUOUS_INCLUDE.at(
              span,
              candidates.size()
                  + " files are named "
                  + path
                  + ", and "
                  + candidates.get(0).name()
                  + " is taken. Choose one with -I."));
    }
    return candidates.isEmpty() ? null : candidates.get(0);
  }

  private static int sharedDirectories(SourceFile one, SourceFile other) {
    return Arrays.mismatch(one.name().split("/", -1), other.name().split("/", -1));
  }

  /** The sources in the first directory, under {@code -I} or in the tree, whose path ends so. */
  private List<SourceFile> directory(String ending) {
    return directories.computeIfAbsent(ending, this::findDirectory);
  }

  private List<SourceFile> findDirectory(String ending) {
    for (Path given : layout.includes()) {
      Path directory = below(given, ending);
      List<SourceFile> files = new ArrayList<>();
      for (Path entry : directory == null ? List.<Path>of() : shelves.list(directory)) {
        SourceFile file = isSource(entry.toString()) ? load(shelves.locate(entry, "")) : null;
        if (file != null) {
          files.add(file);
        }
      }
      if (!files.isEmpty()) {
        return files;
      }
    }
    String top = "/" + layout.root().toString().replace('\\', '/') + "/";
    List<SourceFile> files =
        tree.stream()
            .filter(file -> isSource(file.name()))
            .filter(file -> lower(top + parent(file.name())).endsWith("/" + ending + "/"))
            .toList();
    return files.stream()
        .filter(f -> parent(f.name()).equals(parent(files.get(0).name())))
        .toList();
  }

  /** The given directory may itself be the first part of the ending, or all of it. */
  private @Nullable Path below(Path given, String ending) {
    String path = lower(given.toString().replace('\\', '/'));
    String[] parts = ending.split("/", 2);
    if (path.endsWith("/" + ending)) {
      return given;
    }
    boolean inside = parts.length == 2 && path.endsWith("/" + parts[0]);
    return shelves.locate(given, inside ? parts[1] : ending);
  }

  private static boolean isSource(String name) {
    return lower(name).endsWith(".occ") || lower(name).endsWith(".inc");
  }

  private static String normal(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  /** With its last slash, or empty. */
  private static String parent(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  private static String baseName(String name) {
    return lower(name.substring(name.lastIndexOf('/') + 1));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
