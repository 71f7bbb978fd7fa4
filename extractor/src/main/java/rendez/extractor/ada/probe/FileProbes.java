package rendez.extractor.ada.probe;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.parse.AdaWords;
import rendez.extractor.ada.parse.AdaWords.Word;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Implementation;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.ada.syntax.Profile;
import rendez.extractor.ada.syntax.Statement;
import rendez.solver.model.Span;

/** Finds the bodies of one file that take probes, and gives them their first and last. */
final class FileProbes {
  final ProbePlan plan;
  final Traits traits;
  final AdaWords words;
  final Edits edits = new Edits();

  private final Rules rules;
  private boolean namesCallers;

  /**
   * What the rest of the tree says about a file.
   *
   * @param main where the main subprogram's body starts
   * @param pure whether the file may be of a pure unit, which cannot depend on task identities
   * @param lockFree whether its protected bodies may be of the kind that can hold no call
   * @param ambiguous the names, as {@code unit.entry} or {@code unit}, that may mean something else
   */
  record Rules(@Nullable Span main, boolean pure, boolean lockFree, Set<String> ambiguous) {}

  FileProbes(ProbePlan plan, Traits traits, AdaWords words, Rules rules) {
    this.plan = plan;
    this.traits = traits;
    this.words = words;
    this.rules = rules;
  }

  void add(ParsedFile file) {
    int next = 0;
    for (CompilationUnit unit : file.units()) {
      Span item = unit.item().span();
      int before = plan.probes();
      namesCallers = false;

      declaration(unit.item(), false);
      if (plan.probes() > before) {
        openUnit(next, item.start().equals(rules.main()));
      }
      next = words.indexAt(item.endLine(), item.endColumn() + 1);
    }
  }

  /** Puts with clauses ahead of a unit that starts at a word, behind its configuration pragmas. */
  private void openUnit(int first, boolean main) {
    List<Word> all = words.all();
    int index = first;
    while (all.get(index).is("pragma")) {
      while (!all.get(index).is(";")) {
        index++;
      }
      index++;
    }
    edits.before(
        all.get(index).span(),
        "pragma Style_Checks (Off); pragma Warnings (Off);"
            + (namesCallers ? " with Ada.Task_Identification;" : "")
            + (main ? " with Rendez_Probes;" : ""));
  }

  /** The statement that says whom an accept statement or entry body serves, if that can be said. */
  String serve(Span span, Identifier entry, Profile profile, boolean family) {
    // A literal or subprogram may overload an entry's simple name. GNAT takes no other of a family.
    String name = family ? entry.text() : plan.entryName(span, entry.text());
    String key = name.toLowerCase(Locale.ROOT);
    String prefix = key.replaceFirst("\\..*", "");
    if (rules.pure()
        || rules.ambiguous().contains(key)
        || rules.ambiguous().contains(prefix)
        || profile.parameters().stream().anyMatch(formal -> formal.name().key().equals(prefix))
        || !StandardCharsets.US_ASCII.newEncoder().canEncode(name)) {
      return "";
    }
    namesCallers = true;
    return ProbedBody.serve(name, !words.in(span).get(0).is("entry"));
  }

  void declaration(Declaration declaration, boolean guarded) {
    if (declaration instanceof Declaration.Subprogram subprogram
        && subprogram.implementation() instanceof Implementation.Statements statements) {
      boolean function = subprogram.profile().result() != null;
      ProbeKind kind =
          !guarded
              ? ProbeKind.PLAIN
              : function ? ProbeKind.PROTECTED_FUNCTION : ProbeKind.PROTECTED_PROCEDURE;
      body(declaration.span(), statements.body(), kind, "", function);
    } else if (declaration instanceof Declaration.EntryBody entry) {
      String serve = serve(entry.span(), entry.name(), entry.profile(), entry.family() != null);
      body(entry.span(), entry.body(), ProbeKind.TASKING, serve, false);
    } else if (declaration instanceof Declaration.ConcurrentBody unit && unit.body() != null) {
      if (words.in(unit.span()).get(0).is("task")) {
        body(unit.span(), unit.body(), ProbeKind.TASK_BODY, "", false);
      } else if (!rules.lockFree()) {
        unit.body().declarations().forEach(operation -> declaration(operation, true));
      }
    } else if (declaration instanceof Declaration.PackageBody unit && unit.body() != null) {
      unit.body().declarations().forEach(inner -> declaration(inner, false));
      packageStatements(unit.body().statements());
    }
  }

  private void body(Span span, Body body, ProbeKind kind, String serve, boolean function) {
    List<Statement> statements = body.statements();
    List<Span> parts =
        Stream.concat(
                body.declarations().stream().map(Declaration::span),
                Stream.concat(
                        statements.stream(),
                        body.handlers().stream().flatMap(handler -> handler.statements().stream()))
                    .map(Statement::span))
            .toList();
    boolean main = span.start().equals(rules.main());
    boolean probed =
        main
            || parts.stream()
                .anyMatch(kind == ProbeKind.PLAIN ? traits::isOpened : traits::isReached);
    if (!probed || statements.isEmpty()) {
      new Unclocked(this, null).body(body, false);
      return;
    }
    ProbedBody scope = new ProbedBody(plan.newProbe(), kind, false);
    List<Integer> own = plan.time(span, false, ProbePlan.Blocking.NONE);
    own.add(scope.first());
    if (kind == ProbeKind.TASK_BODY) {
      plan.taskBody(span, scope.first());
    }
    edits.before(firstPlace(body), scope.enter());
    if (!serve.isEmpty()) {
      edits.before(statements.get(0).span(), serve);
    }
    new StatementProbes(this, scope)
        .body(
            body,
            own,
            main || kind == ProbeKind.TASK_BODY,
            function ? "" : scope.leave() + (main ? " Rendez_Probes.Save;" : ""));
  }

  /** A package's declarations may have to be static, so its statements get a block of their own. */
  private void packageStatements(List<Statement> statements) {
    Body body = new Body(List.of(), statements, List.of());
    if (statements.stream().map(Statement::span).noneMatch(traits::isOpened)) {
      new Unclocked(this, null).body(body, false);
      return;
    }
    ProbedBody scope = new ProbedBody(plan.newProbe(), ProbeKind.PLAIN, false);
    edits.before(statements.get(0).span(), "declare " + scope.enter() + " begin");
    new StatementProbes(this, scope).body(body, new ArrayList<>(), false, scope.leave() + " end;");
  }

  /** The first place for a declaration. Some pragmas must stay at the very start. */
  private Span firstPlace(Body body) {
    Span statement = body.statements().get(0).span();
    return body.declarations().stream()
        .filter(declaration -> !(declaration instanceof Declaration.Pragma))
        .map(Declaration::span)
        .findFirst()
        .orElseGet(() -> wordBefore(statement).span());
  }

  Word wordBefore(Span span) {
    return words.all().get(words.indexAt(span.line(), span.column()) - 1);
  }
}
