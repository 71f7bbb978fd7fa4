package rendez.extractor.ada.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.parse.AdaWords;
import rendez.extractor.ada.parse.AdaWords.Word;
import rendez.extractor.ada.parse.TreeWords;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Implementation;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.ada.syntax.Statement;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Landmark.Kind;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Span;

/** Lists the landmarks of Ada files. */
public final class AdaOutline {
  private final AdaWords words;
  private final List<Landmark> found;
  private final String unit;
  private final String accept;

  private AdaOutline(AdaWords words, List<Landmark> found, String unit, String accept) {
    this.words = words;
    this.found = found;
    this.unit = unit;
    this.accept = accept;
  }

  /** The outline of those files that have parsed. */
  public static Outline of(List<ParsedFile> parsed, TreeWords tree) {
    Map<String, AdaWords> words = new HashMap<>();
    List<Landmark> found = new ArrayList<>();
    for (ParsedFile file : parsed.stream().filter(ParsedFile::parsed).toList()) {
      AdaWords own = tree.of(file.name());
      words.put(file.name(), own);
      for (CompilationUnit unit : file.units()) {
        new AdaOutline(own, found, Identifier.dotted(unit.parent()), "").declaration(unit.item());
      }
    }
    return new Outline(
        found,
        span -> {
          AdaWords own = words.get(span.file());
          return own == null ? "" : AdaWords.join(own.in(span));
        });
  }

  private void declaration(Declaration declaration) {
    Span span = declaration.span();
    if (declaration instanceof Declaration.Variable object) {
      in(object.name().text()).add(Kind.OBJECT, span);
    } else if (declaration instanceof Declaration.Entry entry) {
      in(entry.name().text()).add(Kind.ENTRY, span);
    } else if (declaration instanceof Declaration.Subprogram subprogram) {
      in(Identifier.dotted(subprogram.name())).subprogram(subprogram);
    } else if (declaration instanceof Declaration.EntryBody entry) {
      AdaOutline inside = in(entry.name().text());
      inside.addHeading(Kind.ENTRY_BODY, span, "when");
      inside.add(Kind.BARRIER, entry.barrierSpan());
      inside.body(entry.body());
    } else if (declaration instanceof Declaration.Concurrent concurrent) {
      AdaOutline inside = in(concurrent.name().text());
      inside.addHeading(Kind.CONCURRENT_UNIT, span, "is");
      concurrent.visible().forEach(inside::declaration);
      concurrent.hidden().forEach(inside::declaration);
    } else if (declaration instanceof Declaration.ConcurrentBody body && body.body() != null) {
      AdaOutline inside = in(body.name().text());
      if (words.in(span).get(0).is("task")) {
        inside.addHeading(Kind.TASK_BODY, span, "is");
      }
      inside.body(body.body());
    } else if (declaration instanceof Declaration.PackageSpec spec) {
      spec.visible().forEach(in(Identifier.dotted(spec.name()))::declaration);
      spec.hidden().forEach(in(Identifier.dotted(spec.name()))::declaration);
    } else if (declaration instanceof Declaration.PackageBody body && body.body() != null) {
      in(Identifier.dotted(body.name())).body(body.body());
    } else if (declaration instanceof Declaration.Generic generic) {
      declaration(generic.unit());
    }
  }

  private void subprogram(Declaration.Subprogram subprogram) {
    Implementation implementation = subprogram.implementation();
    if (implementation instanceof Implementation.Statements statements) {
      addHeading(Kind.SUBPROGRAM, subprogram.span(), "is");
      body(statements.body());
    } else if (implementation instanceof Implementation.Value) {
      addHeading(Kind.SUBPROGRAM, subprogram.span(), "is");
    } else {
      add(Kind.DECLARED_SUBPROGRAM, subprogram.span());
    }
  }

  private void body(Body body) {
    body.declarations().forEach(this::declaration);
    statements(body.statements());
    body.handlers().forEach(handler -> statements(handler.statements()));
  }

  private void statements(@Nullable List<Statement> statements) {
    if (statements != null) {
      statements.forEach(this::statement);
    }
  }

  private void statement(Statement statement) {
    Span span = statement.span();
    if (statement instanceof Statement.If choice) {
      addHeading(Kind.STATEMENT, span, choice.arms().get(0).header());
      for (Statement.Guarded arm : choice.arms()) {
        add(Kind.CONDITION, arm.header(), arm.body());
      }
      statements(choice.otherwise());
    } else if (statement instanceof Statement.Case choice) {
      addHeading(Kind.STATEMENT, span, "is");
      choice.arms().forEach(arm -> add(Kind.CASE_ARM, arm.header(), arm.body()));
    } else if (statement instanceof Statement.Loop loop) {
      found.add(new Landmark(Kind.LOOP, unit, text(loop.header()), loop.header(), span, accept));
      statements(loop.body());
    } else if (statement instanceof Statement.Block block) {
      addHeading(Kind.STATEMENT, span, span.start());
      body(block.body());
    } else if (statement instanceof Statement.ExtendedReturn back) {
      addHeading(Kind.STATEMENT, span, "do");
      body(back.body());
    } else if (statement instanceof Statement.Accept rendezvous) {
      addHeading(Kind.ACCEPT, span, "do");
      new AdaOutline(words, found, unit, rendezvous.entry().text()).body(rendezvous.body());
    } else if (statement instanceof Statement.Select select) {
      select(select);
    } else if (statement instanceof Statement.Delay) {
      add(Kind.DELAY, span);
    } else if (statement instanceof Statement.Exit exit && exit.condition() != null) {
      add(Kind.CONDITION, span);
    } else if (!(statement instanceof Statement.Null || statement instanceof Statement.Label)) {
      add(Kind.STATEMENT, span);
    }
  }

  private void select(Statement.Select select) {
    Span span = select.span();
    addHeading(Kind.STATEMENT, span, span.start());
    for (Statement.Choice choice : select.alternatives()) {
      if (choice.guard() != null) {
        add(Kind.GUARD, choice.header());
      }
      statement(choice.first());
      statements(choice.rest());
    }
    statements(select.otherwise());
    statements(select.abortable());
  }

  private void add(Kind kind, Span span) {
    addHeading(kind, span, span);
  }

  private void add(Kind kind, Span heading, List<Statement> body) {
    Span last = body.isEmpty() ? heading : body.get(body.size() - 1).span();
    Span extent =
        new Span(
            heading.file(), heading.line(), heading.column(), last.endLine(), last.endColumn());
    found.add(new Landmark(kind, unit, text(heading), heading, extent, accept));
    statements(body);
  }

  private void addHeading(Kind kind, Span span, Span heading) {
    found.add(new Landmark(kind, unit, text(heading), span, span, accept));
  }

  /** Adds a construct whose heading stops before {@code keyword}, if it has that word. */
  private void addHeading(Kind kind, Span span, String keyword) {
    List<Word> heading = words.in(span).stream().takeWhile(word -> !word.is(keyword)).toList();
    found.add(new Landmark(kind, unit, AdaWords.join(heading), span, span, accept));
  }

  private String text(Span span) {
    return AdaWords.join(words.in(span));
  }

  private AdaOutline in(String name) {
    return new AdaOutline(words, found, unit.isEmpty() ? name : unit + "." + name, accept);
  }
}
