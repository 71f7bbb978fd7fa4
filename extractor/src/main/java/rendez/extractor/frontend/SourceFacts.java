package rendez.extractor.frontend;

import java.util.List;
import java.util.Optional;
import rendez.extractor.source.SourceFile;
import rendez.extractor.timing.Suppression;
import rendez.solver.model.Actor;
import rendez.solver.model.Span;

/** What the sources say that the program leaves out, and a proposal to change them needs. */
public interface SourceFacts {
  /** For a program that comes without its sources. */
  SourceFacts NONE = new SourceFacts() {};

  /**
   * One statement of an accept body.
   *
   * @param reached the subprograms that it calls, at any depth
   * @param deferrable whether it could follow the accept statement, with the later ones that could:
   *     it gives the caller no data, and no statement that stays depends on it
   * @param parameters those of the entry that it reads, which would have to be copied
   */
  record Statement(Span span, List<Span> reached, boolean deferrable, List<String> parameters) {}

  /**
   * A whole number that a guard or barrier depends on.
   *
   * @param name by which a configuration can state another value
   */
  record Size(String name, int value, Span span) {}

  /** The statements of the accept statement at {@code accept}, in text order. */
  default List<Statement> acceptBody(Span accept) {
    return List.of();
  }

  /** The sizes that decide when an entry of {@code server} is open. */
  default List<Size> sizes(Actor server, String entry) {
    return List.of();
  }

  /**
   * The constant that says how many of {@code pool} there are, where more than that depends on it.
   */
  default Optional<Size> count(Actor pool) {
    return Optional.empty();
  }

  /** Whether an entry or operation of {@code server} hands data back to its caller. */
  default boolean givesData(Actor server, String entry) {
    return false;
  }

  /** Whether {@code server} is only the model of a part of the language's own library. */
  default boolean isPredefined(Actor server) {
    return false;
  }

  /** The files outside the source tree whose text is part of the program. */
  default List<SourceFile> included() {
    return List.of();
  }

  default List<Suppression> suppressions() {
    return List.of();
  }
}
