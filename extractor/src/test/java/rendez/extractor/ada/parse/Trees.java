package rendez.extractor.ada.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Implementation;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.ada.syntax.Statement;
import rendez.extractor.ada.syntax.TypeDefinition;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Span;

/** Text in, tree out: prints a record as its name and components, without spans. */
final class Trees {
  private Trees() {}

  static ParsedFile parse(String text) {
    return AdaParser.parse(new SourceFile("p.adb", text), Map.of());
  }

  static List<CompilationUnit> units(String text) {
    ParsedFile file = parse(text);
    assertThat(file.diagnostics()).isEmpty();
    return file.units();
  }

  static Body body(String procedure) {
    Declaration.Subprogram unit = (Declaration.Subprogram) units(procedure).get(0).item();
    return ((Implementation.Statements) unit.implementation()).body();
  }

  static String declarations(String text) {
    return items(body("procedure P is " + text + " begin null; end;").declarations());
  }

  static String statements(String text) {
    return items(body("procedure P is begin " + text + " end;").statements());
  }

  static String expression(String text) {
    Body body = body("procedure P is begin X := " + text + "; end;");
    return show(((Statement.Assignment) body.statements().get(0)).value());
  }

  static String show(Object node) {
    if (node instanceof Identifier identifier) {
      return identifier.text();
    } else if (node instanceof Expression.Name name) {
      return show(name.identifier());
    } else if (node instanceof TypeDefinition.Indication indication) {
      return show(indication.subtype());
    } else if (node instanceof Expression.Binary binary) {
      return "(" + show(binary.left()) + " " + binary.symbol() + " " + show(binary.right()) + ")";
    } else if (node instanceof Association association) {
      String choices = association.choices().isEmpty() ? "" : items(association.choices()) + "=>";
      return choices + show(association.value());
    } else if (node instanceof List<?> list) {
      return "[" + items(list) + "]";
    } else if (node instanceof Record) {
      List<Object> parts =
          Stream.of(node.getClass().getRecordComponents())
              .filter(component -> component.getType() != Span.class)
              .map(component -> read(component, node))
              .toList();
      return node.getClass().getSimpleName() + (parts.isEmpty() ? "" : "(" + items(parts) + ")");
    }
    return node == null ? "_" : node.toString();
  }

  private static String items(List<?> nodes) {
    return nodes.stream().map(Trees::show).collect(Collectors.joining(" "));
  }

  private static Object read(RecordComponent component, Object node) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(component.toString(), failure);
    }
  }
}
