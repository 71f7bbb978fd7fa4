package rendez.extractor.occam.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rendez.extractor.occam.network.Seating;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.stated.Configuration;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Origin;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Time;

/** The two passes of placement: one before a configuration's own placement, and one after it. */
public final class Transputers {
  private static final Annotation.LinkSpeed DEFAULT_LINK = Annotation.LinkSpeed.ofBits(20e6);

  private final OccamSources sources;
  private final Configuration configuration;
  private final Definitions outermost;
  private final Hardware hardware;
  private final Consumer<Diagnostic> problems;

  /** {@code top} are the specifications of the file that holds the program. */
  public Transputers(
      OccamSources sources,
      List<Specification> top,
      Configuration configuration,
      Consumer<Diagnostic> problems) {
    this.sources = sources;
    this.configuration = configuration;
    this.problems = problems;
    outermost = new Definitions(sources, configuration.values(Annotation.Constant.class));
    hardware =
        HardwareReader.read(
            top.stream().anyMatch(Specification.Section.class::isInstance) ? top : List.of(),
            outermost,
            problems);
  }

  /** Puts each row where its {@code PROCESSOR} says. */
  public Program seat(Program program, List<Seating> seatings) {
    return Seats.apply(program, seatings, hardware);
  }

  /** Times the outputs between transputers, and says which figures are defaults. */
  public Program link(Program program) {
    if (program.processors().stream().noneMatch(Transputers::isTransputer)) {
      return program;
    }
    Optional<Annotation.LinkSpeed> speed = stated(Annotation.LinkSpeed.class);
    Time perByte =
        Time.constant(
            1 / speed.orElse(DEFAULT_LINK).bytesPerSecond(),
            speed.isPresent() ? Origin.ANNOTATION : Origin.ESTIMATE);
    Routes routes = new Routes(program, hardware, problems);
    Links links = new Links(routes, OutputSurvey.of(sources.all(), outermost), perByte, problems);
    Program linked = links.program(program);
    List<Processor> processors = program.processors().stream().map(this::sliced).toList();
    reportDefaults(processors, links.crossed() && speed.isEmpty());
    return linked
        .withVariables(
            Stream.concat(program.variables().stream(), routes.tables().stream()).toList())
        .withProcessors(processors);
  }

  private Processor sliced(Processor one) {
    return stated(Annotation.TimeSlice.class)
        .filter(slice -> isTransputer(one) && one.slice() == null)
        .map(slice -> one.withSlice(slice.seconds()))
        .orElse(one);
  }

  private void reportDefaults(List<Processor> processors, boolean linkSpeed) {
    List<String> defaults = new ArrayList<>();
    if (linkSpeed) {
      defaults.add("links of 20 Mbit/s, at 11 bits a byte (link_speed)");
    }
    if (processors.stream().anyMatch(one -> isTransputer(one) && one.slice() == null)) {
      defaults.add("a time slice of " + Math.round(Processor.DEFAULT_SLICE * 1e6) + " us (slice)");
    }
    if (!defaults.isEmpty()) {
      problems.accept(
          PlacementDiagnostic.TRANSPUTER_DEFAULTS.at(
              null,
              "The transputers have these defaults: "
                  + String.join(" and ", defaults)
                  + ". State others under 'transputer' in rendez.yaml."));
    }
  }

  private <T extends Annotation> Optional<T> stated(Class<T> kind) {
    return configuration.values(kind).stream()
        .map(stated -> kind.cast(stated.value()))
        .reduce((earlier, later) -> later);
  }

  private static boolean isTransputer(Processor processor) {
    return processor.scheduling() == Scheduling.TRANSPUTER;
  }
}
