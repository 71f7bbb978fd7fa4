package rendez.cli;

import picocli.CommandLine.Command;

/** Sizing formulas that need no source. Each kind is a subcommand. */
@Command(
    name = "calc",
    description = "Size a server, a shared processor, a link or a parallel section without source.",
    synopsisSubcommandLabel = "KIND",
    subcommands = {
      CalcQueueCommand.class,
      CalcProcessorCommand.class,
      CalcLinkCommand.class,
      CalcGraphCommand.class
    },
    footer = {
      "  rendez calc queue --rate 0.6 --phase1 'exp(0.5s)' --phase2 'exp(0.5s)'",
      "  rendez calc processor --rate 0.02 --demand 10s --other-rate 0.02 --other-demand 10s",
      "  rendez calc link --rate 0.5 --service 1s --overhead 0.5s --capacity 10 --period 4s",
      "  rendez calc graph --tasks 8 --time 'exp(1s)' --cores 4"
    })
final class CalcCommand {
  private CalcCommand() {}
}
