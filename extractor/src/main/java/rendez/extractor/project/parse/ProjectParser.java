package rendez.extractor.project.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;
import rendez.extractor.project.parse.ProjectSyntax.Alternative;
import rendez.extractor.project.parse.ProjectSyntax.Import;
import rendez.extractor.project.parse.ProjectSyntax.Item;
import rendez.extractor.project.parse.ProjectSyntax.Term;
import rendez.extractor.source.InputLimits;
import rendez.grammars.project.GprLexer;
import rendez.grammars.project.GprParser;

/** Parses a GNAT project file. */
public final class ProjectParser {
  private static final Map<String, String> OLD_ATTRIBUTE_NAMES =
      Map.of(
          "specification", "spec",
          "implementation", "body",
          "specification_suffix", "spec_suffix",
          "implementation_suffix", "body_suffix",
          "locally_removed_files", "excluded_source_files");

  private ProjectParser() {}

  public static ProjectSyntax parse(String text, InputLimits limits) throws MalformedException {
    GprLexer lexer = new GprLexer(CharStreams.fromString(text));
    GprParser parser = new GprParser(new CommonTokenStream(lexer));
    return CheckedParse.parse(lexer, parser, limits, parser::project, ProjectParser::project);
  }

  private static ProjectSyntax project(GprParser.ProjectContext project) {
    List<Import> imports = new ArrayList<>();
    for (GprParser.WithClauseContext clause : project.withClause()) {
      clause
          .STRING()
          .forEach(path -> imports.add(imported(path.getSymbol(), clause.limited != null)));
    }
    return new ProjectSyntax(
        lower(project.name(0)),
        project.qualifiers.stream()
            .map(word -> word.getText().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet()),
        imports,
        project.extended == null ? null : imported(project.extended, false),
        items(project.item()));
  }

  private static Import imported(Token path, boolean limited) {
    return new Import(unquoted(path.getText()), limited, path.getLine());
  }

  private static List<Item> items(List<GprParser.ItemContext> contexts) {
    List<Item> items = new ArrayList<>();
    for (GprParser.ItemContext item : contexts) {
      int line = item.getStart().getLine();
      if (item instanceof GprParser.TypeItemContext type) {
        items.add(
            new ProjectSyntax.StringType(
                lower(type.ID()), type.STRING().stream().map(s -> unquoted(s.getText())).toList()));
      } else if (item instanceof GprParser.VariableItemContext variable) {
        String type = variable.name() == null ? null : lower(variable.name());
        items.add(
            new ProjectSyntax.Variable(
                lower(variable.ID()), type, expression(variable.expression())));
      } else if (item instanceof GprParser.AttributeItemContext attribute) {
        items.add(
            new ProjectSyntax.Attribute(
                attribute(attribute.ID()),
                index(attribute.index()),
                expression(attribute.expression()),
                line));
      } else if (item instanceof GprParser.RenamingItemContext renaming) {
        items.add(
            new ProjectSyntax.Section(lower(renaming.ID()), renaming.name().getText(), List.of()));
      } else if (item instanceof GprParser.PackageItemContext section) {
        String base = section.name() == null ? null : section.name().getText();
        items.add(new ProjectSyntax.Section(lower(section.ID(0)), base, items(section.item())));
      } else if (item instanceof GprParser.CaseItemContext choice) {
        items.add(
            new ProjectSyntax.Case(
                expression(choice.expression()),
                choice.alternative().stream().map(ProjectParser::alternative).toList(),
                line));
      }
    }
    return items;
  }

  private static Alternative alternative(GprParser.AlternativeContext alternative) {
    List<String> choices =
        alternative.choice().stream()
            .filter(choice -> choice.STRING() != null)
            .map(choice -> unquoted(choice.getText()))
            .toList();
    return new Alternative(
        choices, choices.size() < alternative.choice().size(), items(alternative.item()));
  }

  private static Term expression(GprParser.ExpressionContext expression) {
    List<Term> parts = expression.term().stream().map(ProjectParser::term).toList();
    return parts.size() == 1 ? parts.get(0) : new ProjectSyntax.Concatenation(parts);
  }

  private static List<Term> expressions(List<GprParser.ExpressionContext> expressions) {
    return expressions.stream().map(ProjectParser::expression).toList();
  }

  private static Term term(GprParser.TermContext term) {
    if (term instanceof GprParser.TextTermContext) {
      return new ProjectSyntax.Text(unquoted(term.getText()));
    } else if (term instanceof GprParser.ListTermContext list) {
      return new ProjectSyntax.Sequence(expressions(list.expression()));
    } else if (term instanceof GprParser.CallTermContext call) {
      return new ProjectSyntax.Call(lower(call.ID()), expressions(call.expression()));
    } else if (term instanceof GprParser.AttributeTermContext name) {
      return new ProjectSyntax.AttributeName(
          name.name().getText(), attribute(name.ID()), index(name.index()));
    }
    return new ProjectSyntax.VariableName(term.getText());
  }

  private static String attribute(ParseTree name) {
    return OLD_ATTRIBUTE_NAMES.getOrDefault(lower(name), lower(name));
  }

  private static String index(GprParser.@Nullable IndexContext index) {
    if (index == null) {
      return "";
    }
    String choice = lower(index.choice());
    return index.choice().STRING() == null ? choice : unquoted(choice);
  }

  private static String lower(ParseTree name) {
    return name.getText().toLowerCase(Locale.ROOT);
  }

  private static String unquoted(String literal) {
    return literal.substring(1, literal.length() - 1).replace("\"\"", "\"");
  }
}
