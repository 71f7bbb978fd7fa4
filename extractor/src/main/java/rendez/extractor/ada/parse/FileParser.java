package rendez.extractor.ada.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.source.Comment;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.ParseDiagnostic;
import rendez.extractor.source.SourceFile;
import rendez.grammars.NestingGuard;
import rendez.grammars.SilentBail;
import rendez.grammars.ada.AdaGrammar;
import rendez.grammars.ada.AdaGrammar.CompilationContext;
import rendez.grammars.ada.Edition;
import rendez.solver.model.Diagnostic;

/** Takes one file through the preprocessor, the grammar and the tree builders. */
final class FileParser {
  private record Contents(
      List<CompilationUnit> units, List<Declaration.Pragma> pragmas, List<Comment> comments) {}

  private final CharStream characters;
  private final TreeBuilder tree;

  private final InputLimits limits;

  private FileParser(SourceFile file, Spellings spellings, InputLimits limits) {
    this.limits = limits;
    characters = CharStreams.fromString(file.text());
    tree = new TreeBuilder(new Leaves(file.name(), spellings));
  }

  static ParsedFile parse(
      SourceFile file, Map<String, String> defines, Spellings spellings, InputLimits limits) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    SourceFile source = file;
    try {
      source = Preprocessor.expand(file, defines, limits.nesting(), diagnostics::add);
      Contents contents = new FileParser(source, spellings, limits).read(Edition.ADA_2022);
      return new ParsedFile(
          file.name(),
          countLines(file.text()),
          true,
          contents.units(),
          contents.pragmas(),
          contents.comments(),
          List.copyOf(diagnostics));
    } catch (SyntaxException error) {
      diagnostics.add(error.toDiagnostic(source));
    } catch (NestingGuard.TooDeep deep) {
      diagnostics.add(
          SyntaxException.at(deep.token(), "This code is " + limits.tooDeep(deep.isChain()) + ".")
              .toDiagnostic(source));
    }
    return leftOut(file, ParseDiagnostic.ofBinary(file).map(List::of).orElse(diagnostics));
  }

  static ParsedFile leftOut(SourceFile file, List<Diagnostic> diagnostics) {
    return new ParsedFile(
        file.name(),
        countLines(file.text()),
        false,
        List.of(),
        List.of(),
        List.of(),
        List.copyOf(diagnostics));
  }

  /**
   * Reads the text in the latest edition, up to the given one, in which it makes sense. If none
   * fits, the error is that of the edition that got furthest.
   */
  private Contents read(Edition edition) {
    CommentCollector tokenizer = tokenizer(edition);
    try {
      try {
        return read(tokenizer, PredictionMode.SLL, new SilentBail());
      } catch (ParseCancellationException failure) {
        // Full LL prediction is slower, and needed only to confirm and describe an error.
        tokenizer = tokenizer(edition);
        return read(tokenizer, PredictionMode.LL, new ErrorExplainer());
      }
    } catch (SyntaxException error) {
      Edition earlier = tokenizer.earlierReading().orElseThrow(() -> error);
      try {
        return read(earlier);
      } catch (SyntaxException earlierError) {
        throw earlierError.isAfter(error) ? earlierError : error;
      }
    }
  }

  private CommentCollector tokenizer(Edition edition) {
    characters.seek(0);
    return new CommentCollector(characters, edition, tree.leaves);
  }

  private Contents read(CommentCollector tokenizer, PredictionMode mode, SilentBail onError) {
    AdaGrammar parser = new FoldingParser(new UnbufferedTokenStream<>(tokenizer), tree, limits);
    parser.removeErrorListeners();
    parser.setErrorHandler(onError);
    parser.getInterpreter().setPredictionMode(mode);
    CompilationContext compilation = parser.compilation();
    UnitBuilder units = new UnitBuilder(tree);
    return new Contents(units.units(compilation), units.pragmas(compilation), tokenizer.comments());
  }

  private static int countLines(String text) {
    int lines = text.isEmpty() || text.endsWith("\n") ? 0 : 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      lines++;
    }
    return lines;
  }
}
