package rendez.extractor.occam.outline;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.parse.OccamWords;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.Formal;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.occam.syntax.OccamType;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.source.SourceFile;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Landmark.Kind;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Span;

/** Lists the landmarks of occam files. A PROC is a subprogram, and its channels are its entries. */
public final class OccamOutline {
  /** A file that several include has its landmarks once. */
  private record Place(Kind kind, Span span) {}

  private final Function<Span, String> words;
  private final Map<Place, Landmark> found;
  private final String unit;

  private OccamOutline(Function<Span, String> words, Map<Place, Landmark> found, String unit) {
    this.words = words;
    this.found = found;
    this.unit = unit;
  }

  public static Outline of(OccamSources sources) {
    Map<String, OccamWords> lexed = new HashMap<>();
    Function<Span, String> words =
        span -> {
          SourceFile file = sources.texts().get(span.file());
          return file == null
              ? ""
              : lexed.computeIfAbsent(span.file(), name -> new OccamWords(file)).in(span);
        };
    OccamOutline top = new OccamOutline(words, new LinkedHashMap<>(), "");
    sources
        .all()
        .forEach(
            file -> {
              top.declare(file.specifications());
              file.processes().forEach(top::process);
            });
    return new Outline(List.copyOf(top.found.values()), words);
  }

  private void declare(List<Specification> specifications) {
    for (Specification specification : specifications) {
      if (specification instanceof Specification.Procedure procedure) {
        OccamOutline inside = in(procedure.name());
        inside.routine(procedure.body() != null, procedure.header(), procedure.span());
        for (Formal formal : procedure.formals()) {
          if (isChannel(formal.type())) {
            inside.in(formal.name()).add(Kind.ENTRY, formal.span(), formal.span());
          }
        }
        inside.process(procedure.body());
      } else if (specification instanceof Specification.Function function) {
        OccamOutline inside = in(function.name());
        inside.routine(!function.values().isEmpty(), function.header(), function.span());
        function.values().forEach(inside::value);
      } else if (specification instanceof Specification.Section section) {
        in(section.name().isEmpty() ? section.part().name() : section.name())
            .process(section.body());
      }
    }
  }

  private static boolean isChannel(OccamType type) {
    if (type instanceof OccamType.Array array) {
      return isChannel(array.element());
    }
    return type instanceof OccamType.Channel
        || type instanceof OccamType.Shared
        || (type instanceof OccamType.Named named && named.direction() != Direction.UNMARKED);
  }

  private void routine(boolean hasBody, Span header, Span span) {
    put(hasBody ? Kind.SUBPROGRAM : Kind.DECLARED_SUBPROGRAM, header, span, span);
  }

  private void value(Term term) {
    if (term instanceof Term.Valof valof) {
      declare(valof.specifications());
      process(valof.body());
    }
  }

  private void process(@Nullable Construct process) {
    if (process instanceof Construct.Scoped scoped) {
      declare(scoped.specifications());
      process(scoped.body());
    } else if (process instanceof Construct.Seq seq) {
      Kind kind = seq.replicator() == null ? Kind.STATEMENT : Kind.LOOP;
      add(kind, seq.header(), seq.span());
      seq.components().forEach(this::process);
    } else if (process instanceof Construct.Par par) {
      add(Kind.STATEMENT, par.header(), par.span());
      par.components().forEach(this::process);
    } else if (process instanceof Construct.While loop) {
      add(Kind.LOOP, loop.header(), loop.span());
      process(loop.body());
    } else if (process instanceof Construct.If conditional) {
      add(Kind.STATEMENT, conditional.header(), conditional.span());
      conditional.choices().forEach(this::choice);
    } else if (process instanceof Construct.Case selection) {
      add(Kind.STATEMENT, selection.header(), selection.span());
      selection.options().forEach(this::option);
    } else if (process instanceof Construct.Alt alt) {
      add(Kind.STATEMENT, alt.header(), alt.span());
      alt.alternatives().forEach(this::alternative);
    } else if (process instanceof Construct.CaseInput input) {
      add(Kind.STATEMENT, input.header(), input.span());
      input.variants().forEach(this::variant);
    } else if (process instanceof Construct.Input input) {
      holder(input.header(), input, input.during());
      process(input.after());
    } else if (process instanceof Construct.Claim claim) {
      holder(claim.header(), claim, claim.body());
    } else if (process instanceof Construct.Processor processor) {
      holder(processor.header(), processor, processor.body());
    } else if (process instanceof Construct.Forking forking) {
      process(forking.body());
    } else if (process instanceof Construct.Resign resign) {
      process(resign.body());
    } else if (process != null) {
      Kind kind = process instanceof Construct.Delay ? Kind.DELAY : Kind.STATEMENT;
      add(kind, process.span(), process.span());
    }
  }

  private void holder(Span header, Construct whole, @Nullable Construct body) {
    add(Kind.STATEMENT, header, whole.span());
    process(body);
  }

  private void choice(Construct.Choice choice) {
    declare(choice.specifications());
    Term condition = choice.condition();
    if (condition != null) {
      add(Kind.CONDITION, condition.span(), choice.span());
    }
    process(choice.body());
  }

  private void option(Construct.Option option) {
    declare(option.specifications());
    add(Kind.CASE_ARM, option.header(), option.span());
    process(option.body());
  }

  private void alternative(Construct.Alternative alternative) {
    declare(alternative.specifications());
    if (alternative.condition() != null) {
      add(Kind.GUARD, alternative.header(), alternative.span());
    }
    process(alternative.guard());
    process(alternative.body());
  }

  private void variant(Construct.Variant variant) {
    declare(variant.specifications());
    add(Kind.STATEMENT, variant.header(), variant.span());
    process(variant.during());
    if (!variant.body().span().equals(variant.header())) {
      process(variant.body());
    }
  }

  private void add(Kind kind, Span header, Span extent) {
    put(kind, header, header, extent);
  }

  private void put(Kind kind, Span text, Span span, Span extent) {
    found.computeIfAbsent(
        new Place(kind, span),
        place -> new Landmark(kind, unit, words.apply(text), span, extent, ""));
  }

  private OccamOutline in(String name) {
    return new OccamOutline(words, found, unit.isEmpty() ? name : unit + "." + name);
  }
}
