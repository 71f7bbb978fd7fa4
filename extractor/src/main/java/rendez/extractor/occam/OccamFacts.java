package rendez.extractor.occam;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rendez.extractor.frontend.SourceFacts;
import rendez.extractor.source.SourceFile;
import rendez.extractor.stated.Configuration;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Outline;
import rendez.extractor.timing.Suppression;
import rendez.solver.model.Actor;
import rendez.solver.model.Span;

/** Tells findings which named constants size a guard or a replicated PAR. */
record OccamFacts(
    Collection<SourceFile> files,
    List<SourceFile> included,
    Outline outline,
    Configuration configuration,
    List<Suppression> suppressions)
    implements SourceFacts {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.]*");

  @Override
  public List<Size> sizes(Actor server, String entry) {
    return outline.landmarks().stream()
        .filter(one -> one.kind() == Landmark.Kind.GUARD)
        .filter(guard -> ("." + guard.unit()).endsWith("." + server.type()))
        .flatMap(guard -> constantsIn(guard.text().replaceFirst("&.*", "")))
        .distinct()
        .toList();
  }

  @Override
  public Optional<Size> count(Actor pool) {
    return outline.landmarks().stream()
        .filter(one -> one.extent().contains(pool.span()))
        .filter(one -> one.text().matches("PAR .* FOR .*"))
        .reduce((outer, inner) -> inner)
        .flatMap(par -> constantsIn(par.text().replaceFirst(".* FOR ", "")).findFirst())
        .filter(size -> size.value() == pool.instances().count());
  }

  private Stream<Size> constantsIn(String expression) {
    return NAME.matcher(expression).results().map(MatchResult::group).flatMap(this::constant);
  }

  /** Nothing unless the sources declare it once, as a literal. */
  private Stream<Size> constant(String name) {
    Pattern declaration =
        Pattern.compile(
            "(?m)^(\\h*)VAL\\h+(?:INT\\h+)?" + Pattern.quote(name) + "\\h+IS\\h+(\\d{1,8})\\h*:");
    List<Size> found = new ArrayList<>();
    for (SourceFile file : files) {
      Matcher match = declaration.matcher(file.text());
      while (match.find()) {
        int line = (int) file.text().substring(0, match.end()).lines().count();
        Span span = Span.at(file.name(), line, match.group(1).length() + 1);
        found.add(new Size(name, stated(name).orElse(Integer.parseInt(match.group(2))), span));
      }
    }
    return found.size() == 1 ? found.stream() : Stream.empty();
  }

  private Optional<Integer> stated(String name) {
    return configuration.values(Annotation.Constant.class).stream()
        .filter(one -> one.name().equalsIgnoreCase(name) || one.name().endsWith("." + name))
        .map(one -> (int) ((Annotation.Constant) one.value()).value())
        .reduce((earlier, later) -> later);
  }
}
