package rendez.extractor.ada.parse;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import rendez.extractor.source.ParseDiagnostic;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** The preprocessor symbols as one file sees them. Each undefined one is reported once. */
final class Symbols {
  private final String file;
  private final Consumer<Diagnostic> report;
  private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> reported = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** The defines of the command line override those of the file's project. */
  Symbols(SourceFile file, Map<String, String> defines, Consumer<Diagnostic> report) {
    this.file = file.name();
    this.report = report;
    values.putAll(new TreeMap<>(file.symbols()));
    values.putAll(new TreeMap<>(defines));
  }

  boolean isDefined(String symbol) {
    return values.containsKey(symbol);
  }

  /** The value of the symbol that stands at this place. */
  String value(String symbol, int line, int column) {
    String value = values.get(symbol);
    if (value != null) {
      return value.replace('\n', ' ');
    }
    if (reported.add(symbol)) {
      report.accept(
          ParseDiagnostic.UNDEFINED_SYMBOL.at(
              new Span(file, line, column, line, column + symbol.length() - 1),
              "The preprocessor symbol "
                  + symbol
                  + " is not defined and counts as False. Set it with -D "
                  + symbol
                  + "=VALUE."));
    }
    return "False";
  }
}
