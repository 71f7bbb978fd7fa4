package rendez.extractor.project.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import rendez.extractor.source.InputLimits;
import rendez.grammars.project.TomlLexer;
import rendez.grammars.project.TomlParser;

/** Finds the one-line strings of a TOML file. */
public final class ManifestParser {
  /** A string, or an element of an array, with the tables and keys that lead to it. */
  public record Setting(List<String> keys, String value) {}

  private ManifestParser() {}

  public static List<Setting> parse(String text, InputLimits limits) throws MalformedException {
    TomlLexer lexer = new TomlLexer(CharStreams.fromString(text));
    TomlParser parser = new TomlParser(new CommonTokenStream(lexer));
    return CheckedParse.parse(lexer, parser, limits, parser::document, ManifestParser::settings);
  }

  private static List<Setting> settings(TomlParser.DocumentContext document) {
    List<Setting> settings = new ArrayList<>();
    List<String> table = List.of();
    for (int i = 0; i < document.getChildCount(); i++) {
      if (document.getChild(i) instanceof TomlParser.HeaderContext header) {
        table = keys(List.of(), header.key());
      } else if (document.getChild(i) instanceof TomlParser.PairContext pair) {
        collect(keys(table, pair.key()), pair.value(), settings);
      }
    }
    return settings;
  }

  private static void collect(
      List<String> keys, TomlParser.ValueContext value, List<Setting> settings) {
    if (value.STRING() != null) {
      settings.add(new Setting(keys, unquoted(value.getText())));
    }
    value.value().forEach(element -> collect(keys, element, settings));
    value.pair().forEach(pair -> collect(keys(keys, pair.key()), pair.value(), settings));
  }

  private static List<String> keys(List<String> outer, TomlParser.KeyContext key) {
    Stream<String> parts =
        key.part().stream()
            .map(part -> part.STRING() == null ? part.getText() : unquoted(part.getText()));
    return Stream.concat(outer.stream(), parts).toList();
  }

  private static String unquoted(String literal) {
    String inside = literal.substring(1, literal.length() - 1);
    return literal.startsWith("'") ? inside : inside.replaceAll("\\\\([\"\\\\])", "$1");
  }
}
