package rendez.extractor.occam.parse;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.OccamFile;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.source.Excerpt;
import rendez.extractor.source.Language;
import rendez.extractor.source.ParseDiagnostic;
import rendez.extractor.source.SourceFile;
import rendez.grammars.NestingGuard;
import rendez.grammars.SilentBail;
import rendez.grammars.occam.OccamGrammar;
import rendez.solver.model.Span;

/** Takes one file through the directives, the layout, the grammar and the builders. */
final class OccamFileParser {
  private final SourceFile file;
  private final Includes includes;
  private final Directives directives;

  /** How many words the last reading took before its error. */
  private int progress;

  OccamFileParser(SourceFile file, Includes includes, Map<String, String> defines) {
    this.file = file;
    this.includes = includes;
    this.directives = new Directives(file, includes, defines);
  }

  /**
   * A parsed file.
   *
   * @param libraries the names of the source files of the libraries that it uses
   * @param pastLimit the chain of includes at which it met a limit, if it did
   */
  record Result(OccamFile file, List<String> libraries, List<String> pastLimit) {}

  Result parse() {
    OccamFile syntax = syntax();
    return new Result(
        syntax,
        directives.uses.values().stream().flatMap(use -> use.files().stream()).toList(),
        directives.pastLimit);
  }

  private OccamFile syntax() {
    try {
      directives.run();
      return inAnyDialect();
    } catch (OccamSyntaxException error) {
      return failed(error.span(), String.valueOf(error.getMessage()));
    } catch (NestingGuard.TooDeep deep) {
      return failed(
          ((Word) deep.token()).span(),
          "This code is " + includes.limits().tooDeep(deep.isChain()) + ".");
    }
  }

  /** If no dialect fits, the error is that of the one that got furthest. */
  private OccamFile inAnyDialect() {
    List<Line> lines = directives.lines;
    try {
      return read(lines);
    } catch (OccamSyntaxException first) {
      OccamSyntaxException furthest = first;
      int most = progress;
      for (Dialect dialect : Dialect.values()) {
        if (dialect.changes(lines)) {
          lines = dialect.read(lines);
          try {
            return read(lines);
          } catch (OccamSyntaxException error) {
            boolean later = progress > most && error.span().line() != furthest.span().line();
            furthest = later ? error : furthest;
            most = Math.max(most, progress);
          }
        }
      }
      if (!Language.isOccamProgram(file.name()) && isExcerpt()) {
        return result(true, List.of(), List.of());
      }
      throw furthest;
    }
  }

  private OccamFile read(List<Line> lines) {
    OccamGrammar.FileContext tree = match(lines, OccamGrammar::file);
    Builders build = new Builders(directives.uses);
    return result(
        true,
        build.specifications.all(tree.specification()),
        tree.action().stream().map(build.constructs::visit).toList());
  }

  /** Whether it would make sense in the middle of some construct, at whatever indentation. */
  private boolean isExcerpt() {
    int margin = directives.lines.isEmpty() ? 0 : directives.lines.get(0).indent();
    List<Line> lines = directives.lines.stream().map(line -> line.shifted(-margin)).toList();
    return matches(lines, OccamGrammar::file) || matches(lines, OccamGrammar::excerpt);
  }

  private boolean matches(List<Line> lines, Function<OccamGrammar, ?> rule) {
    try {
      match(lines, rule);
      return true;
    } catch (OccamSyntaxException error) {
      return false;
    }
  }

  private <T> T match(List<Line> lines, Function<OccamGrammar, T> rule) {
    List<Word> words = Indentation.words(lines, file.name());
    progress = words.size();
    try {
      return rule.apply(grammar(words, PredictionMode.SLL, new SilentBail()));
    } catch (ParseCancellationException failure) {
      // Full LL prediction is slower, and needed only to confirm and describe an error.
      OccamErrors errors = new OccamErrors(words);
      try {
        return rule.apply(grammar(words, PredictionMode.LL, errors));
      } catch (OccamSyntaxException error) {
        progress = errors.progress;
        throw error;
      }
    }
  }

  private OccamGrammar grammar(List<Word> words, PredictionMode mode, SilentBail onError) {
    OccamGrammar grammar = new OccamGrammar(new BufferedTokenStream(new ListTokenSource(words)));
    grammar.removeErrorListeners();
    grammar.addParseListener(
        new NestingGuard(
            includes.limits().nesting(),
            includes.limits().chain(),
            OccamGrammar.ruleNames.length,
            OccamGrammar.RULE_expression,
            OccamGrammar.RULE_operand,
            OccamGrammar.RULE_element));
    grammar.setErrorHandler(onError);
    grammar.getInterpreter().setPredictionMode(mode);
    return grammar;
  }

  private OccamFile failed(Span span, String message) {
    SourceFile text = includes.text(span.file());
    String excerpt = Excerpt.of(text, span.line(), span.column());
    directives.diagnostics.add(
        ParseDiagnostic.ofBinary(text)
            .orElse(ParseDiagnostic.SYNTAX_ERROR.at(span, message + "\n" + excerpt)));
    return result(false, List.of(), List.of());
  }

  private OccamFile result(
      boolean parsed, List<Specification> specifications, List<Construct> processes) {
    return new OccamFile(
        file.name(),
        (int) file.text().lines().count(),
        parsed,
        specifications,
        processes,
        List.copyOf(directives.includes),
        parsed ? List.copyOf(directives.comments) : List.of(),
        List.copyOf(directives.diagnostics));
  }
}
