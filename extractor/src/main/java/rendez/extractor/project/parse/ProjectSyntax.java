package rendez.extractor.project.parse;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A project file as written. Indices and the names of packages, types and attributes are in lower
 * case.
 *
 * @param qualifiers such as {@code abstract} and {@code aggregate}
 */
public record ProjectSyntax(
    String name,
    Set<String> qualifiers,
    List<Import> imports,
    @Nullable Import extended,
    List<Item> items) {

  /** A project that a {@code with} or {@code extends} clause names. */
  public record Import(String path, boolean limited, int line) {}

  /** A declaration or a case construction. */
  public sealed interface Item {}

  public record StringType(String name, List<String> values) implements Item {}

  public record Variable(String name, @Nullable String type, Term value) implements Item {}

  /** The index is empty if there is none. */
  public record Attribute(String name, String index, Term value, int line) implements Item {}

  /** A renaming is a package with a base and no items. */
  public record Section(String name, @Nullable String base, List<Item> items) implements Item {}

  public record Case(Term selector, List<Alternative> alternatives, int line) implements Item {}

  public record Alternative(List<String> choices, boolean others, List<Item> items) {}

  /** An expression. */
  public sealed interface Term {}

  public record Text(String value) implements Term {}

  public record Sequence(List<Term> elements) implements Term {}

  public record Concatenation(List<Term> parts) implements Term {}

  public record Call(String function, List<Term> arguments) implements Term {}

  /** The name is as written, with any prefix. */
  public record VariableName(String name) implements Term {}

  /** The prefix is as written. */
  public record AttributeName(String prefix, String name, String index) implements Term {}
}
