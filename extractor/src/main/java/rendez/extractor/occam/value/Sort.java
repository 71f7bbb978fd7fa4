package rendez.extractor.occam.value;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Expr;

/** A type, with its sizes worked out. */
public sealed interface Sort {
  /** The types that have no parts. */
  enum Plain implements Sort {
    WHOLE,
    REAL,
    TIMER,
    PORT,
    BARRIER,
    /** Not followed, or not declared in the sources. */
    OTHER
  }

  /** An array, whose length is unknown if the declaration leaves it open. */
  record Array(Expr length, Sort element) implements Sort {}

  /** A record. */
  record Struct(Map<String, Sort> fields) implements Sort {}

  /**
   * A channel.
   *
   * @param variant whether its messages start with a tag
   * @param inputs the direction that its declaration marks; in a bundle, that at the server's end
   */
  record Channel(boolean variant, @Nullable Boolean inputs) implements Sort {}

  /** One end of a bundle of channels. */
  record Bundle(Map<String, Sort> fields, boolean server) implements Sort {}

  /** The fields of a record or bundle, in order. */
  default Map<String, Sort> fields() {
    return Map.of();
  }

  /** What is left of it without the dimensions of an array. */
  default Sort innermost() {
    return this instanceof Array array ? array.element().innermost() : this;
  }

  /** Whether there is a channel or barrier anywhere in it. */
  default boolean connects() {
    Sort inner = innermost();
    return inner instanceof Channel
        || inner == Plain.BARRIER
        || inner.fields().values().stream().anyMatch(Sort::connects);
  }

  default Sort map(UnaryOperator<Expr> change) {
    return this instanceof Array array
        ? new Array(change.apply(array.length()), array.element().map(change))
        : this;
  }
}
