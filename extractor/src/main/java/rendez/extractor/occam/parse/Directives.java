package rendez.extractor.occam.parse;

import static rendez.grammars.occam.OccamLexer.ANNOTATION;
import static rendez.grammars.occam.OccamLexer.DEFINED_VALUE;
import static rendez.grammars.occam.OccamLexer.DIRECTIVE;
import static rendez.grammars.occam.OccamLexer.EQUAL;
import static rendez.grammars.occam.OccamLexer.EXTERNAL;
import static rendez.grammars.occam.OccamLexer.PRAGMA;
import static rendez.grammars.occam.OccamLexer.STRING;
import static rendez.grammars.occam.OccamLexer.USE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.source.Comment;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.SourceFile;
import rendez.extractor.timing.AnnotationMark;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** Obeys the directives of a file and of those that it includes, and sets annotations aside. */
final class Directives {
  /** Finding and entering a file costs about as much as so many lines. */
  private static final int LINES_PER_INCLUDE = 40;

  private static final Set<String> LEVELS = Set.of("(", "NOT", "AND", "OR");

  /** A file that is being read. With other defines it may guard itself, and that is no cycle. */
  private record Reading(String file, Map<String, Object> defines) {}

  final List<Line> lines = new ArrayList<>();
  final Set<Comment> comments = new LinkedHashSet<>();
  final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  final Set<String> includes = new LinkedHashSet<>();
  final Map<Span, Specification.Use> uses = new HashMap<>();

  /** The files that were being read when a limit on includes was met. */
  List<String> pastLimit = List.of();

  private final SourceFile top;
  private final Includes finder;
  private final Defines defines;
  private final List<Reading> readings = new ArrayList<>();
  private long includedLines;

  Directives(SourceFile top, Includes finder, Map<String, String> given) {
    this.top = top;
    this.finder = finder;
    this.defines = new Defines(given, diagnostics::add);
  }

  void run() {
    read(top, 0);
  }

  private void read(SourceFile file, int shift) {
    readings.add(new Reading(file.name(), defines.snapshot()));
    Branches branches = new Branches(defines);
    List<Word> annotations = new ArrayList<>();
    for (Line written : finder.lines(file)) {
      Line line = written;
      if (line.last().is(ANNOTATION)) {
        if (branches.active()) {
          annotations.add(line.last());
        }
        line = line.with(line.words().subList(0, line.words().size() - 1));
        if (line.words().isEmpty()) {
          continue;
        }
      }
      if (line.first().is(DIRECTIVE)) {
        checkLength(line);
        String directive = line.first().getText().substring(1).strip();
        if (!branches.obey(directive, line.words()) && branches.active()) {
          obey(directive, line.shifted(shift - branches.excess()), file);
        }
      } else if (branches.active()) {
        lines.add(expanded(line).shifted(shift - branches.excess()));
        attach(annotations, line.first().getLine());
      }
    }
    if (!annotations.isEmpty()) {
      attach(annotations, (int) file.text().lines().count() + 1);
    }
    branches.checkClosed();
    readings.remove(readings.size() - 1);
  }

  private void attach(List<Word> annotations, int line) {
    for (Word word : annotations) {
      AnnotationMark.read(word.span(), word.getText(), line).ifPresent(comments::add);
    }
    annotations.clear();
  }

  private Line expanded(Line line) {
    if (!line.text().contains("##")) {
      return line;
    }
    return line.with(
        line.words().stream()
            .flatMap(w -> (w.is(DEFINED_VALUE) ? defines.expand(w) : List.of(w)).stream())
            .toList());
  }

  private void obey(String directive, Line line, SourceFile file) {
    switch (directive) {
      case "DEFINE", "UNDEF" -> defines.change(line.words(), directive.equals("DEFINE"));
      case "INCLUDE" -> include(expanded(line), file);
      case "USE", "IMPORT" -> use(expanded(line), file);
      case "PRAGMA" -> lines.add(line.with(pragma(line)));
      case "COMMENT", "OPTION", "WARNING" -> {}
      case "ERROR" ->
          diagnostics.add(
              DirectiveDiagnostic.ERROR_DIRECTIVE.at(
                  line.first().span(),
                  "The compiler would stop at \""
                      + line.text().strip()
                      + "\". Give the defines of your build with -D."));
      default ->
          throw new OccamSyntaxException(
              line.first().span(), "#" + directive + " is not a directive of occam.");
    }
  }

  private void include(Line line, SourceFile from) {
    String name = fileName(line);
    Span span = Spans.between(line.first(), line.last());
    SourceFile file = finder.include(name, from, top, span, diagnostics::add);
    if (file == null) {
      List<String> sources = finder.module(name, from, span, diagnostics::add);
      if (sources.isEmpty()) {
        diagnostics.add(finder.missing(name, from, span));
        lines.add(line.with(List.of(line.first())));
      } else {
        addUse(line, name, sources);
      }
    } else if (readings.contains(new Reading(file.name(), defines.snapshot()))) {
      diagnostics.add(cycle(file, span));
      lines.add(line.with(List.of(line.first())));
    } else {
      checkRoom(file, span);
      includes.add(file.name());
      read(file, line.indent());
    }
  }

  /** Files that each include the next twice would otherwise fill the memory. */
  private void checkRoom(SourceFile file, Span span) {
    InputLimits limits = finder.limits();
    includedLines += finder.lines(file).size() + LINES_PER_INCLUDE;
    boolean deep = readings.size() > limits.includeDepth();
    if (deep || includedLines > limits.includedLines()) {
      pastLimit = readings.stream().map(Reading::file).toList();
      String limit =
          deep
              ? InputLimits.past(limits.includeDepth(), "levels", "--max-include-depth")
              : InputLimits.past(
                  limits.includedLines(),
                  "lines, or one for 32 bytes of a file",
                  "--max-file-size");
      String problem = deep ? " go too deep" : " come to too much";
      throw new OccamSyntaxException(
          span,
          "The includes of %s%s, so it is left out with the files that lead here. %s."
              .formatted(top.name(), problem, limit));
    }
  }

  /** A condition is evaluated by recursion, with a level for each bracket and operator. */
  private void checkLength(Line directive) {
    int nesting = finder.limits().nesting();
    if (directive.words().stream().filter(word -> LEVELS.contains(word.getText())).count()
        > nesting) {
      throw new OccamSyntaxException(
          directive.first().span(), "This directive is " + InputLimits.tooDeep(nesting) + ".");
    }
  }

  private Diagnostic cycle(SourceFile file, Span span) {
    List<String> names = readings.stream().map(Reading::file).toList();
    String circle = String.join(", ", names.subList(names.lastIndexOf(file.name()), names.size()));
    return DirectiveDiagnostic.INCLUDE_CYCLE.at(
        span,
        "The includes form a cycle: " + circle + ", " + file.name() + ". This one is left out.");
  }

  private void use(Line line, SourceFile from) {
    String name = fileName(line);
    Span span = Spans.between(line.first(), line.last());
    List<String> sources = finder.library(name, from, span, diagnostics::add);
    if (sources.isEmpty()) {
      diagnostics.add(finder.missing(name, from, span));
    }
    addUse(line, name, sources);
  }

  private void addUse(Line line, String name, List<String> sources) {
    Span span = Spans.between(line.first(), line.last());
    uses.put(span, new Specification.Use(span, name, sources));
    lines.add(line.with(List.of(new Word(USE, line.first().getText(), span))));
  }

  /** Adjacent strings are joined. */
  private static String fileName(Line line) {
    String name =
        line.words().stream()
            .skip(1)
            .takeWhile(word -> word.is(STRING))
            .map(OccamLiterals::unquoted)
            .collect(Collectors.joining());
    if (name.isEmpty() && !line.text().contains("##")) {
      throw new OccamSyntaxException(
          line.first().span(), line.first().getText() + " needs a file name in double quotes.");
    }
    return name.isEmpty() ? line.last().getText() : name;
  }

  /** An external routine has its heading in a string, followed by {@code = workspace}. */
  private static List<Word> pragma(Line line) {
    List<Word> words = line.words();
    if (words.size() < 3
        || !words.get(1).getText().endsWith("EXTERNAL")
        || !words.get(2).is(STRING)) {
      return List.of(line.first().as(PRAGMA));
    }
    Word string = words.get(2);
    List<Word> heading = new ArrayList<>(List.of(line.first().as(EXTERNAL)));
    Line.of(new SourceFile("", OccamLiterals.characters(string))).stream()
        .flatMap(part -> part.words().stream())
        .takeWhile(word -> !word.is(EQUAL))
        .forEach(word -> heading.add(string.as(word.getType(), word.getText())));
    return heading;
  }
}
