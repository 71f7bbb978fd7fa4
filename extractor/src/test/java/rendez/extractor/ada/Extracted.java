package rendez.extractor.ada;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Actor;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;

/** Ada text in, a model that tests can read out. */
record Extracted(Extraction extraction) {
  /** Extracts one file, {@code main.adb}, which may hold several units. */
  static Extracted from(String text) throws ExtractionException {
    return from(text, null);
  }

  static Extracted from(String text, String main) throws ExtractionException {
    SourceTree tree = new SourceTree(List.of(new SourceFile("main.adb", text)), List.of());
    Extraction extraction = AdaExtractor.extract(tree, Inputs.of(main));
    assertThat(extraction.coverage().filesParsed()).as("%s", extraction.diagnostics()).isOne();
    return new Extracted(extraction);
  }

  Program program() {
    return extraction.program();
  }

  Actor actor(String name) {
    return program().actors().stream()
        .filter(actor -> Listing.simple(actor.name()).equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + name + " among " + actors()));
  }

  String body(String actor) {
    return new Listing(program()).of(actor(actor));
  }

  /** Each actor but the environment task, as {@code name} or {@code name*count}. */
  List<String> actors() {
    return program().actors().stream()
        .skip(1)
        .map(
            actor ->
                Listing.simple(actor.name())
                    + (actor.instances().count() == 1 ? "" : "*" + actor.instances().count()))
        .toList();
  }

  /** Each call as {@code line caller>server.entry}. */
  List<String> calls() {
    return new Rows(program())
        .calls().keySet().stream()
            .map(
                call ->
                    call.span().line()
                        + " "
                        + Listing.simple(call.caller())
                        + ">"
                        + Listing.simple(call.server())
                        + "."
                        + call.entry())
            .toList();
  }

  /** Each diagnostic as {@code line id}. */
  List<String> diagnostics() {
    return extraction.diagnostics().stream()
        .map(found -> (found.span() == null ? "" : found.span().line() + " ") + found.id())
        .toList();
  }
}
