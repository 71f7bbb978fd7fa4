package rendez.extractor.occam.lower;

import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.network.Row;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.value.Value;

/** What a name is declared as. */
sealed interface Meaning {
  /** A value or object, as the code of {@code owner} writes it; no owner if all write it alike. */
  final class Datum implements Meaning {
    final @Nullable Row owner;
    Value value;

    Datum(Value value, @Nullable Row owner) {
      this.value = value;
      this.owner = owner;
    }

    /** The value as a row below its owner writes it. */
    Value seenFrom(Row row) {
      Row parent = row.parent();
      return owner == null || row == owner || parent == null
          ? value
          : seenFrom(parent).map(row::inherit);
    }
  }

  /** A PROC, FUNCTION, type or protocol, with the names that its text sees. */
  record Definition(Specification text, Scope scope, String unit) implements Meaning {}

  /** A tag of a variant protocol. */
  record Tag() implements Meaning {}
}
