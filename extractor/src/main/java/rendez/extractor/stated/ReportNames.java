package rendez.extractor.stated;

import java.util.List;
import java.util.function.Predicate;
import rendez.solver.model.Actor;
import rendez.solver.model.Entry;
import rendez.solver.model.Program;
import rendez.solver.model.Span;

/** The names that reports give to the tasks, protected objects and entries of a program. */
final class ReportNames {
  /** One entry or protected operation of one row. */
  record Served(String actor, String entry, Span span) {}

  private final Program program;

  ReportNames(Program program) {
    this.program = program;
  }

  /** The rows that pass a test, by their own names and those of their types. */
  Names<Row> rows(Predicate<Actor> wanted) {
    Names<Row> names = new Names<>();
    for (Actor actor : program.actors()) {
      if (wanted.test(actor)) {
        aliases(actor).forEach(name -> names.add(name, new Row(actor.name(), actor.span())));
      }
    }
    return names;
  }

  /** The rows that pass a test and that a name or {@code file:line} picks out. */
  List<String> actors(String name, String wanted, Predicate<Actor> fit) throws Mismatch {
    if (Address.of(name) instanceof Address.Line line) {
      Names<String> places = new Names<>('/');
      program.actors().stream()
          .filter(fit)
          .forEach(actor -> places.add(actor.span().location(), actor.name()));
      return places.find(line.file() + ":" + line.line(), wanted);
    }
    return rows(fit).find(name, wanted).stream().map(Row::name).toList();
  }

  /** A row of tasks or protected objects, and its declaration or allocator. */
  record Row(String name, Span span) {}

  Names<Served> entries() {
    Names<Served> names = new Names<>();
    for (Actor actor : program.actors()) {
      for (Entry entry : actor.entries()) {
        aliases(actor)
            .forEach(
                name ->
                    names.add(
                        name + "." + entry.name(),
                        new Served(actor.name(), entry.id(), entry.span())));
      }
    }
    return names;
  }

  /** Of the rows that one declaration makes, all but the first have a number after their name. */
  private static List<String> aliases(Actor actor) {
    return List.of(actor.name(), actor.name().replaceFirst("#\\d+$", ""), actor.type());
  }
}
