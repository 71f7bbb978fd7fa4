package rendez.cli.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import rendez.cli.report.Report;
import rendez.cli.report.Review;
import rendez.extractor.profile.ProfileFit;
import rendez.solver.model.BackgroundLoad;
import rendez.solver.model.Figures;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Prediction;

/** The fields of a solved model. */
final class PredictionJson {
  private final JsonFields json;
  private final Review review;
  private final Report report;
  private final Prediction prediction;
  private final FindingsJson findings;
  private final LinkJson links;

  PredictionJson(JsonFields json, Review review) {
    this.json = json;
    this.review = review;
    report = review.report();
    prediction = report.prediction();
    findings = new FindingsJson(json);
    links = new LinkJson(json, prediction.links());
  }

  void write() throws IOException {
    json.text("method", prediction.method().id());
    json.text("methodReason", prediction.reason());
    json.text("failure", prediction.failure() == null ? null : prediction.failure().message());
    json.flag("estimated", prediction.calls().stream().anyMatch(Prediction.Call::estimated));
    json.figure("completionTime", prediction.completionTime());
    json.array("tasks", prediction.tasks(), this::task);
    json.array("calls", prediction.calls(), this::call);
    json.array("findings", review.findings(), findings::finding);
    json.object("profile", report.profile(), this::profile);
    json.object("simulation", prediction.simulation(), this::simulation);
    new CapacityJson(json).write(prediction);
    new SectionJson(json).write(prediction);
    links.links();
    json.array("entries", prediction.entries(), this::entry);
    json.array("processors", prediction.processors(), this::processor);
    json.text("configuration", report.configuration().orElse(null));
    json.remarks(report.coverage(), report.diagnostics());
  }

  private void task(Prediction.Task task) throws IOException {
    json.task(task.row());
    load(task.load());
    json.object("srn", task.srn(), this::load);
  }

  private void load(Figures.@Nullable Load load) throws IOException {
    json.figure("throughput", load, Figures.Load::throughput);
    json.figure("utilization", load, Figures.Load::utilization);
  }

  private void call(Prediction.Call call) throws IOException {
    json.call(call.site());
    means(call.blocking());
    sample(call.blocking() == null ? null : call.blocking().sample());
    json.figure("budget", call.budget());
    json.array(
        "tailBudgets",
        call.tailBudgets(),
        tail -> {
          json.text("percentile", tail.percentile().id());
          json.figure("seconds", tail.seconds());
        });
    json.flag("overBudget", call.overBudget());
    json.flag("estimated", call.estimated());
    links.toll(call.site());
    json.object("srn", call.srn(), this::means);
    json.object("measured", report.measured(call.site()), this::measured);
    json.object("trace", review.traces().get(call.site()), findings::trace);
  }

  private void simulation(Figures.Simulation simulation) throws IOException {
    json.count("calls", simulation.calls());
    json.count("replications", simulation.replications());
    json.count("runs", simulation.runs());
    json.figure("time", simulation.time());
    json.count("seed", simulation.seed());
  }

  private void processor(NetworkSolution.ProcessorLoad processor) throws IOException {
    json.text("name", processor.processor());
    json.figure("utilization", processor.utilization());
    json.array("background", processor.background(), this::background);
  }

  private void background(BackgroundLoad load) throws IOException {
    json.text("name", load.name());
    json.place(load.span());
    json.count("priority", load.priority());
    json.figure("throughput", load.throughput());
    json.figure("utilization", load.utilization());
    json.figure("response", load.response());
  }

  private void means(Figures.@Nullable Blocking blocking) throws IOException {
    json.figure("throughput", blocking, Figures.Blocking::throughput);
    json.figure("wait", blocking, Figures.Blocking::waiting);
    json.figure("service", blocking, Figures.Blocking::service);
    json.figure("delay", blocking, Figures.Blocking::delay);
  }

  private void measured(ProfileFit.Seen seen) throws IOException {
    Double waiting = seen.blocking().waiting();
    json.figure("throughput", seen.throughput());
    json.figure("wait", waiting);
    json.figure("service", waiting, wait -> seen.blocking().delay() - wait);
    json.figure("delay", seen.blocking().delay());
    json.count("samples", seen.blocking().count());
  }

  private void profile(ProfileFit fit) throws IOException {
    json.figure("seconds", fit.seconds());
    json.count("cores", fit.cores() == 0 ? null : fit.cores());
    json.count("matched", fit.matched());
    json.count("moved", fit.moved());
    json.count("stale", fit.stale());
    json.count("missing", fit.missing());
    json.count("unmatched", fit.unmatched());
  }

  private void sample(Figures.@Nullable Sample sample) throws IOException {
    json.figure("p50", sample, Figures.Sample::p50);
    json.figure("p95", sample, Figures.Sample::p95);
    json.figure("p99", sample, Figures.Sample::p99);
    json.figure("gaveUp", sample, Figures.Sample::gaveUp);
    json.count("samples", sample == null ? null : sample.calls());
    json.figure("delayHalfWidth", sample == null ? null : sample.delayError());
    json.figure("throughputHalfWidth", sample == null ? null : sample.throughputError());
    json.flag("thin", sample != null && sample.thin());
  }

  private void entry(NetworkSolution.EntryLoad entry) throws IOException {
    json.text("name", entry.entry());
    json.figure("throughput", entry.throughput());
    json.figures("phaseTimes", entry.phaseTimes());
    json.figure("arrivalWait", entry.arrivalWait());
  }
}
