package rendez.cli.calc.processor;

import rendez.cli.calc.Sheet;
import rendez.cli.calc.Unit;
import rendez.cli.report.Page;
import rendez.solver.Durations;
import rendez.solver.model.SizingException;
import rendez.solver.processor.ClosedModel;

/** Fixed numbers of clients and other tasks on two processors. */
public final class ClosedSheet {
  /** Past this share of the server's processor for its other tasks, the model fails. */
  private static final double CROWDED = 0.6;

  /** It fails too if their jobs are this many times longer or shorter than the server's work. */
  private static final double UNLIKE = 3;

  private ClosedSheet() {}

  private static String caution(ClosedModel model, ClosedModel.Solution found) {
    double ratio = model.besideServer().demand() / model.server().total();
    if (found.otherLoad() > CROWDED) {
      return " With so much, the figure can be far off: use rendez analyze.";
    } else if (found.otherLoad() == 0 || (ratio < UNLIKE && ratio > 1 / UNLIKE)) {
      return "";
    }
    return " Their jobs are much %s than the server's, so the real delay may well be %1$s."
        .formatted(ratio > 1 ? "longer" : "shorter");
  }

  public static Sheet of(ClosedModel model) throws SizingException {
    ClosedModel.Solution found = model.solve();
    double alone = model.alone().solve().delay();
    String verdict =
        "A call blocks for %s, against %s without the other tasks on the server's processor. They take %s of it."
                .formatted(
                    Durations.format(found.delay()),
                    Durations.format(alone),
                    Page.percent(found.otherLoad()))
            + caution(model, found);
    return new Sheet("processor", "closed", verdict)
        .figure("delay", Unit.TIME, found.delay(), "how long a call blocks")
        .figure("wait", Unit.TIME, found.delay() - found.service(), "of that, behind other calls")
        .figure("service", Unit.TIME, found.service(), "of that, served or kept from the processor")
        .figure("delayAlone", Unit.TIME, alone, "without the other tasks beside the server")
        .figure("throughput", Unit.RATE, found.throughput(), "the calls of all clients")
        .figure("serverBusy", Unit.SHARE, found.serverBusy(), "how often the server has work")
        .figure(
            "utilization",
            Unit.SHARE,
            found.serverProcessorLoad(),
            "how busy the server's processor is")
        .figure("otherLoad", Unit.SHARE, found.otherLoad(), "of that, with the other tasks")
        .figure(
            "clientUtilization",
            Unit.SHARE,
            found.clientProcessorLoad(),
            "how busy the clients' processor is")
        .note(
            "All times are exponential. The clients share one core and the server has another; each serves in order of arrival, without priorities.")
        .note("This is an approximation; docs/background.md has its error.");
  }
}
