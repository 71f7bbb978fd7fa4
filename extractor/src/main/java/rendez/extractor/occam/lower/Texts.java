package rendez.extractor.occam.lower;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.solver.model.Span;

/** What can be told of a process or expression from its text alone. */
public final class Texts {
  private Texts() {}

  /** The processes directly inside one, without those of the PROCs that it declares. */
  static List<Construct> components(Construct process) {
    Stream<@Nullable Construct> parts = Stream.empty();
    if (process instanceof Construct.Seq seq) {
      return seq.components();
    } else if (process instanceof Construct.Par par) {
      return par.components();
    } else if (process instanceof Construct.Scoped scoped) {
      return List.of(scoped.body());
    } else if (process instanceof Construct.While loop) {
      return List.of(loop.body());
    } else if (process instanceof Construct.Claim claim) {
      return List.of(claim.body());
    } else if (process instanceof Construct.Forking forking) {
      return List.of(forking.body());
    } else if (process instanceof Construct.Resign resign) {
      return List.of(resign.body());
    } else if (process instanceof Construct.Processor processor) {
      return List.of(processor.body());
    } else if (process instanceof Construct.If choice) {
      parts = choice.choices().stream().map(Construct.Choice::body);
    } else if (process instanceof Construct.Case choice) {
      parts = choice.options().stream().map(Construct.Option::body);
    } else if (process instanceof Construct.Input input) {
      parts = Stream.of(input.during(), input.after());
    } else if (process instanceof Construct.CaseInput input) {
      parts =
          input.variants().stream().flatMap(variant -> Stream.of(variant.during(), variant.body()));
    } else if (process instanceof Construct.Alt alt) {
      parts = alt.alternatives().stream().flatMap(one -> Stream.of(one.guard(), one.body()));
    }
    return parts.filter(Objects::nonNull).toList();
  }

  /** The outputs in a specification, at any depth. */
  public static Stream<Span> outputs(Specification specification) {
    return specification instanceof Specification.Procedure procedure
        ? Stream.ofNullable(procedure.body()).flatMap(Texts::outputs)
        : Stream.empty();
  }

  private static Stream<Span> outputs(Construct process) {
    Stream<Span> own =
        process instanceof Construct.Scoped scoped
            ? scoped.specifications().stream().flatMap(Texts::outputs)
            : process instanceof Construct.Output ? Stream.of(process.span()) : Stream.empty();
    return Stream.concat(own, components(process).stream().flatMap(Texts::outputs));
  }

  /** Whether it is one input, output or assignment, a choice of such, or a PAR of them. */
  static boolean isBare(Construct process) {
    return isBrief(process)
        && !(process instanceof Construct.Seq seq && seq.components().size() > 1)
        && components(process).stream().allMatch(Texts::isBare);
  }

  /** Whether it may do more than assign. */
  static boolean communicates(Construct process) {
    boolean plain =
        process instanceof Construct.Assign
            || process instanceof Construct.Skip
            || process instanceof Construct.Scoped
            || process instanceof Construct.Seq
            || process instanceof Construct.Par
            || process instanceof Construct.If
            || process instanceof Construct.Case
            || process instanceof Construct.While;
    return !plain || components(process).stream().anyMatch(Texts::communicates);
  }

  /** Whether it has no loop, and calls and starts nothing. */
  static boolean isBrief(Construct process) {
    return !(process instanceof Construct.While
            || process instanceof Construct.Call
            || process instanceof Construct.Fork
            || process instanceof Construct.Sync
            || process instanceof Construct.Resign
            || process instanceof Construct.Processor
            || (process instanceof Construct.Seq seq && seq.replicator() != null))
        && components(process).stream().allMatch(Texts::isBrief);
  }

  /** Whether it is sure to stop, or to set one of these flags. */
  static boolean ends(Construct process, Set<String> flags) {
    if (process instanceof Construct.Assign assign) {
      return assign.targets().get(0) instanceof Term.Name name
          && flags.contains(name.text())
          && assign.values().get(0) instanceof Term.Truth;
    }
    return process instanceof Construct.Stop
        || (process instanceof Construct.Call call && call.name().equals("CAUSEERROR"))
        || ((process instanceof Construct.Seq
                || process instanceof Construct.Par
                || process instanceof Construct.Scoped)
            && components(process).stream().anyMatch(part -> ends(part, flags)));
  }

  static Set<String> names(Term term) {
    return parts(term)
        .flatMap(part -> part instanceof Term.Name name ? Stream.of(name.text()) : Stream.empty())
        .collect(Collectors.toSet());
  }

  /** The number of names, literals and operators. */
  static int size(Term term) {
    return (int) parts(term).count();
  }

  private static Stream<Term> parts(Term term) {
    List<Term> operands = List.of();
    if (term instanceof Term.Binary binary) {
      operands = List.of(binary.left(), binary.right());
    } else if (term instanceof Term.Unary unary) {
      operands = List.of(unary.operand());
    } else if (term instanceof Term.Subscript subscript) {
      operands = List.of(subscript.base(), subscript.index());
    } else if (term instanceof Term.Conversion conversion) {
      operands = List.of(conversion.operand());
    }
    return Stream.concat(Stream.of(term), operands.stream().flatMap(Texts::parts));
  }
}
