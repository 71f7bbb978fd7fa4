package rendez.cli.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.cli.report.Report;
import rendez.extractor.Extractor;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceTree;
import rendez.extractor.stated.ConfigurationProblem;
import rendez.extractor.timing.MalformedValue;
import rendez.solver.SharedCores;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;

/** Extracts and solves a source tree once for each combination of values. */
public final class Sweeper {
  private static final Set<String> REFUSALS =
      Set.of(
          ConfigurationProblem.UNMATCHED_NAME.id(),
          ConfigurationProblem.AMBIGUOUS_NAME.id(),
          ConfigurationProblem.UNFIT_VALUE.id(),
          ConfigurationProblem.UNUSED_VALUE.id());

  private final SourceTree tree;
  private final Inputs inputs;
  private final Function<Program, Prediction> solver;

  private final Set<String> remarks = new LinkedHashSet<>();

  /** {@code solver} uses the same seed each time. */
  public Sweeper(SourceTree tree, Inputs inputs, Function<Program, Prediction> solver) {
    this.tree = tree;
    this.inputs = inputs;
    this.solver = solver;
  }

  /** Sweeps one or two {@code [KIND:]NAME=VALUES}, and follows the call of that name, if any. */
  public Sweep sweep(List<String> options, @Nullable String callName)
      throws SweepException, ExtractionException {
    List<Parameter> parameters = parameters(options);
    List<List<Parameter.Value>> grid = grid(parameters);
    List<Program> programs = new ArrayList<>();
    Set<CallSite> sites = new LinkedHashSet<>();
    for (List<Parameter.Value> values : grid) {
      Program program = program(parameters, values);
      programs.add(program);
      sites.addAll(new Rows(program).calls().keySet());
    }
    FollowedCall.check(sites, callName);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < grid.size(); i++) {

      points.add(new Point(grid.get(i), solver.apply(programs.get(i))));
    }
    CallSite call = FollowedCall.among(points, callName);
    int width = parameters.get(0).values().size();
    List<Series> series = new ArrayList<>();
    for (int start = 0; start < points.size(); start += width) {
      String label =
          parameters.size() == 1
              ? ""
              : parameters.get(1).name() + " = " + grid.get(start).get(1).text();
      series.add(Series.of(label, points.subList(start, start + width), call));
    }
    remarkOn(parameters, programs);
    points.forEach(point -> remarkOn(point, call));
    return new Sweep(parameters, series, call, List.copyOf(remarks));
  }

  private List<Parameter> parameters(List<String> options)
      throws SweepException, ExtractionException {
    if (options.size() > 2) {
      throw new SweepException("--vary may be given once or twice.");
    }
    List<Parameter> parameters = new ArrayList<>();
    for (String option : options) {
      Parameter parameter = meaning(option);
      if (parameters.stream().anyMatch(one -> one.title().equalsIgnoreCase(parameter.title()))) {
        throw Parameter.fault(option, "it is varied twice.");
      } else if (parameter.kind() == Kind.CORES && inputs.configuration().sharedCores() != null) {
        throw Parameter.fault(option, "leave out --cores.");
      }
      parameters.add(parameter);
    }
    return parameters;
  }

  /** The first reading of an option that the program has a use for. */
  private Parameter meaning(String option) throws SweepException, ExtractionException {
    List<Parameter> readings = Parameter.readings(option);
    List<String> refusals = new ArrayList<>();
    String hint = VariedBackground.hint(inputs.configuration());
    for (Parameter reading : readings) {
      try {
        extract(List.of(reading), List.of(reading.values().get(reading.values().size() - 1)));
        return reading;
      } catch (MalformedValue refusal) {
        String message = requireNonNull(refusal.getMessage());
        if (message.contains("is ambiguous") || readings.size() == 1) {
          throw Parameter.fault(option, message + hint);
        }
        if (reading.kind() != Kind.CLIENTS) {
          refusals.add("\n  " + reading.kind().word() + ": " + message);
        }
      }
    }
    throw Parameter.fault(
        option, "nothing of that name can be varied." + String.join("", refusals) + hint);
  }

  /** The first parameter runs fastest. */
  private static List<List<Parameter.Value>> grid(List<Parameter> parameters)
      throws SweepException {
    List<Parameter.Value> first = parameters.get(0).values();
    List<List<Parameter.Value>> grid =
        parameters.size() == 1
            ? first.stream().map(List::of).toList()
            : parameters.get(1).values().stream()
                .flatMap(second -> first.stream().map(value -> List.of(value, second)))
                .toList();
    if (grid.size() > Values.MOST) {
      throw new SweepException(
          "that makes " + grid.size() + " points, and a sweep has at most " + Values.MOST + ".");
    }
    return grid;
  }

  private Program program(List<Parameter> parameters, List<Parameter.Value> values)
      throws SweepException, ExtractionException {
    Extraction extraction;
    try {
      extraction = extract(parameters, values);
    } catch (MalformedValue e) {
      throw new SweepException("--vary: " + e.getMessage());
    }
    if (Report.isUnloadedLibrary(extraction.diagnostics(), Rows.tasks(extraction.program()))) {
      throw new SweepException(
          "this is a library, and nothing calls it. Vary a load, as in --vary Get=10/s..100/s, or state one in rendez.yaml.");
    }
    for (Diagnostic found : extraction.diagnostics()) {
      if (found.severity() == Diagnostic.Severity.ERROR) {
        remarks.add(
            "Part of the input is left out: see what \"rendez analyze\" says of "
                + found.id()
                + ".");
      }
    }
    Program program = extraction.program();
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).kind() == Kind.CORES) {
        program = SharedCores.apply(program, (int) values.get(i).size());
      }
    }
    return program;
  }

  private Extraction extract(List<Parameter> parameters, List<Parameter.Value> values)
      throws MalformedValue, ExtractionException {
    Inputs varied = inputs;
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      varied = parameter.kind().apply(varied, parameter.name(), values.get(i).text());
    }
    Extraction extraction = Extractor.extract(tree, varied);
    for (Diagnostic found : extraction.diagnostics()) {
      // What a file states has a place, so these are about the varied values.
      if (found.span() == null && REFUSALS.contains(found.id())) {
        throw new MalformedValue(
            found.message().replaceFirst(", (and is|so its value is) ignored", ""));
      }
    }
    return extraction;
  }

  private void remarkOn(List<Parameter> parameters, List<Program> programs) {
    int stride = 1;
    for (Parameter parameter : parameters) {
      int step = stride;
      int count = parameter.values().size();
      if (count > 1
          && IntStream.range(0, programs.size())
              .allMatch(i -> programs.get(i).equals(programs.get(i - i / step % count * step)))) {
        remarks.add("Caution: " + parameter.title() + " changes nothing in the model.");
      }
      if ((parameter.kind() == Kind.TIME || parameter.kind() == Kind.THINK)
          && !parameter.values().get(0).text().endsWith(")")) {
        remarks.add(
            "Each time of "
                + parameter.name()
                + " is taken as constant. For times that vary at random, write exp(LOW..HIGH).");
      }
      stride *= count;
    }
  }

  private void remarkOn(Point point, @Nullable CallSite site) {
    if (point.prediction().calls().stream().anyMatch(c -> c.site().equals(site) && c.estimated())) {
      remarks.add(
          "Estimated: the delays rest on guessed times, counts or probabilities; \"rendez init\" shows which matter most.");
    }
    Diagnostic failure = point.prediction().failure();
    if (failure != null && point.state() == Point.State.UNSOLVED) {
      remarks.add(failure.message());
    }
  }
}
