package rendez.extractor.occam.placement;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Formal;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.occam.syntax.OccamType;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Arithmetic;
import rendez.extractor.stated.Stated;
import rendez.extractor.timing.Annotation;

/** What the text alone says of the names in a scope: their types, and the values of constants. */
final class Definitions {
  /**
   * One name.
   *
   * @param scope where its type and value are to be read
   * @param value what it abbreviates
   * @param definition set for code, a protocol or a type
   */
  record Meaning(
      Definitions scope,
      @Nullable OccamType type,
      @Nullable Term value,
      @Nullable Specification definition) {}

  /** A type with the scope that gives its names their meaning. */
  record Typed(OccamType type, Definitions scope) {}

  private final OccamSources sources;
  private final List<Stated> constants;
  private final @Nullable Definitions outer;
  private final Map<String, Meaning> names;

  /** The outermost scope. Stated {@code constants} go before those of the source. */
  Definitions(OccamSources sources, List<Stated> constants) {
    this(sources, constants, null, Map.of());
  }

  private Definitions(
      OccamSources sources,
      List<Stated> constants,
      @Nullable Definitions outer,
      Map<String, Meaning> names) {
    this.sources = sources;
    this.constants = constants;
    this.outer = outer;
    this.names = names;
  }

  @Nullable Meaning find(String name) {
    Definitions scope = this;
    while (scope != null && !scope.names.containsKey(name)) {
      scope = scope.outer;
    }
    return scope == null ? null : scope.names.get(name);
  }

  Definitions with(Specification specification) {
    return with(specification, new HashSet<>());
  }

  /** With a name that has a type or a value, or neither. */
  Definitions with(String name, @Nullable OccamType type, @Nullable Term value) {
    return with(name, new Meaning(this, type, value, null));
  }

  private Definitions with(String name, Meaning meaning) {
    return new Definitions(sources, constants, this, Map.of(name, meaning));
  }

  private Definitions with(Specification one, Set<String> libraries) {
    Definitions scope = this;
    if (one instanceof Specification.Variables variables) {
      for (Term.Name name : variables.names()) {
        scope = scope.with(name.text(), variables.type(), null);
      }
    } else if (one instanceof Specification.Abbreviation alias) {
      boolean variable = alias.retypes() || alias.mode() == Formal.Mode.INITIAL;
      scope = with(alias.name(), alias.type(), variable ? null : stated(alias));
    } else if (one instanceof Specification.Use use) {
      for (String name : use.files().stream().filter(libraries::add).toList()) {
        for (Specification inner :
            sources.file(name).map(file -> file.specifications()).orElse(List.of())) {
          scope = scope.with(inner, libraries);
        }
      }
    } else if (one instanceof Specification.Defining defining) {
      scope = with(defining.name(), new Meaning(this, null, null, one));
    }
    return scope;
  }

  private Term stated(Specification.Abbreviation alias) {
    Term value = alias.value();
    for (Stated constant : constants) {
      if (alias.mode() == Formal.Mode.VAL && constant.name().equalsIgnoreCase(alias.name())) {
        value =
            new Term.Whole(value.span(), (long) ((Annotation.Constant) constant.value()).value());
      }
    }
    return value;
  }

  /** The value of a constant expression; NaN for any other. */
  double value(@Nullable Term term) {
    if (term instanceof Term.Whole whole) {
      return (double) whole.value();
    } else if (term instanceof Term.Truth truth) {
      return truth.value() ? 1 : 0;
    } else if (term instanceof Term.Conversion conversion) {
      return value(conversion.operand());
    } else if (term instanceof Term.Name name) {
      Meaning meaning = find(name.text());
      return meaning == null ? Double.NaN : meaning.scope.value(meaning.value);
    } else if (term instanceof Term.Subscript subscript) {
      return item(subscript.base(), List.of(value(subscript.index())));
    } else if (term instanceof Term.Unary unary && unary.operator().equals("SIZE")) {
      return length(unary.operand());
    } else if (term instanceof Term.Unary unary) {
      return Arithmetic.unary(unary.operator(), value(unary.operand()));
    }
    return term instanceof Term.Binary binary
        ? Arithmetic.binary(binary.operator(), value(binary.left()), value(binary.right()))
        : Double.NaN;
  }

  private double item(@Nullable Term table, List<Double> indices) {
    if (indices.isEmpty()) {
      return value(table);
    } else if (table instanceof Term.Subscript inner) {
      return item(
          inner.base(), Stream.concat(Stream.of(value(inner.index())), indices.stream()).toList());
    } else if (table instanceof Term.Name name) {
      Meaning meaning = find(name.text());
      return meaning == null ? Double.NaN : meaning.scope.item(meaning.value, indices);
    }
    double at = indices.get(0);
    return table instanceof Term.Table listed && at >= 0 && at < listed.items().size()
        ? item(listed.items().get((int) at), indices.subList(1, indices.size()))
        : Double.NaN;
  }

  /** The length of an array; NaN if it is not constant. */
  double length(@Nullable Term array) {
    if (array instanceof Term.Text text) {
      return text.value().length();
    } else if (array instanceof Term.Table table) {
      return table.items().size();
    } else if (array instanceof Term.Slice slice) {
      return slice.count() != null
          ? value(slice.count())
          : length(slice.base()) - value(slice.from());
    }
    Meaning meaning = array instanceof Term.Name name ? find(name.text()) : null;
    if (meaning != null && meaning.value != null) {
      return meaning.scope.length(meaning.value);
    }
    Typed typed = typeOf(array);
    return typed != null && typed.type instanceof OccamType.Array sized
        ? typed.scope.value(sized.size())
        : Double.NaN;
  }

  /** The type of an element. A slice has that of the whole array. */
  @Nullable Typed typeOf(@Nullable Term element) {
    if (element instanceof Term.Directed directed) {
      return typeOf(directed.channel());
    } else if (element instanceof Term.Slice slice) {
      return typeOf(slice.base());
    } else if (element instanceof Term.Conversion conversion) {
      return plain(conversion.type());
    } else if (element instanceof Term.Subscript subscript) {
      Typed whole = typeOf(subscript.base());
      return whole == null ? null : whole.scope.part(whole.type, subscript.index());
    }
    Meaning meaning = element instanceof Term.Name name ? find(name.text()) : null;
    if (meaning == null) {
      return null;
    }
    return meaning.type == null
        ? meaning.scope.typeOf(meaning.value)
        : meaning.scope.plain(meaning.type);
  }

  private @Nullable Typed part(OccamType whole, Term index) {
    if (whole instanceof OccamType.Array array) {
      return plain(array.element());
    }
    Meaning meaning = whole instanceof OccamType.Named named ? find(named.name()) : null;
    if (meaning != null && index instanceof Term.Name name) {
      for (Specification.Variables field : fields(meaning.definition)) {
        if (field.names().stream().anyMatch(one -> one.text().equals(name.text()))) {
          return meaning.scope.plain(field.type());
        }
      }
    }
    return null;
  }

  private static List<Specification.Variables> fields(@Nullable Specification type) {
    return type instanceof Specification.RecordType record
        ? record.fields()
        : type instanceof Specification.BundleType bundle ? bundle.fields() : List.of();
  }

  /** A type without MOBILE, SHARED and other names for it. */
  Typed plain(OccamType type) {
    if (type instanceof OccamType.Mobile mobile) {
      return plain(mobile.type());
    } else if (type instanceof OccamType.Shared shared) {
      return plain(shared.type());
    }
    Meaning meaning = type instanceof OccamType.Named named ? find(named.name()) : null;
    return meaning != null && meaning.definition instanceof Specification.DataType alias
        ? meaning.scope.plain(alias.type())
        : new Typed(type, this);
  }
}
