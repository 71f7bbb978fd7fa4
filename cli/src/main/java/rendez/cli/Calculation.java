package rendez.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.SheetJson;
import rendez.cli.calc.SheetText;
import rendez.solver.model.SizingException;

/** What the kinds of {@code calc} share: each fills a sheet, which is printed in one way. */
abstract class Calculation implements Callable<Integer> {
  @Mixin private OutputOptions output = OutputOptions.anyOf(Format.TEXT, Format.JSON);

  abstract Sheet calculate() throws SizingException, CommandException;

  @Override
  public Integer call() throws SizingException, CommandException {
    Sheet sheet = calculate();
    output.printEach(
        format ->
            format == Format.JSON ? SheetJson.of(sheet) : SheetText.of(sheet, output.isVerbose()));
    return ExitStatus.DONE;
  }

  static void refuse(boolean wrong, String message) throws SizingException {
    if (wrong) {
      throw new SizingException(message);
    }
  }
}
