package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rendez.cli.explain.Catalogue;
import rendez.cli.explain.Explanation;
import rendez.cli.report.Page;
import rendez.cli.report.Table;
import rendez.extractor.timing.Spelling;

/** From an id to its text. */
@Command(
    name = "explain",
    description = "Say what a finding or diagnostic means, and what to do about it.",
    footer = {"  rendez explain deadlock", "  rendez explain assumed-count", "  rendez explain"})
final class ExplainCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;

  @Parameters(
      paramLabel = "ID",
      arity = "0..1",
      completionCandidates = Ids.class,
      description = "The id that a report shows. Without it, every id is listed.")
  private @Nullable String id;

  @Override
  public Integer call() throws CommandException {
    Page page = id == null ? list() : text(find(id));
    new Destination(null, requireNonNull(command).commandLine().getOut()).write(page.toString());
    return ExitStatus.DONE;
  }

  /** For shell completion. The catalogue is read only when they are asked for. */
  static final class Ids implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Catalogue.ids().iterator();
    }
  }

  private static Explanation find(String word) throws CommandException {
    String id = word.strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
    Optional<Explanation> found = Catalogue.find(id);
    if (found.isPresent()) {
      return found.get();
    }
    List<String> holding = Catalogue.ids().stream().filter(other -> other.contains(id)).toList();
    String hint =
        Spelling.closest(id, holding)
            .or(() -> Spelling.nearest(id, Catalogue.ids()))
            .map(Spelling::suggestion)
            .orElse("");
    throw new CommandException(
        "nothing has the id '" + word + "'." + hint + " \"rendez explain\" lists them all.");
  }

  private static Page list() {
    Page page = new Page();
    for (Catalogue.Section section : Catalogue.sections()) {
      Table table = new Table(0, "id", "meaning");
      section.explanations().forEach(each -> table.row(each.id(), each.title()));
      table.print(page.gap().line(section.title()));
    }
    return page;
  }

  private static Page text(Explanation explanation) {
    Page page = new Page().prose(explanation.id() + ": " + explanation.title());
    paragraphs(page.gap(), explanation.meaning());
    paragraphs(page.gap(), "What to do: " + explanation.advice());
    return page;
  }

  private static void paragraphs(Page page, String text) {
    for (String line : text.lines().toList()) {
      if (line.startsWith(" ")) {
        page.line("  " + line);
      } else {
        page.prose("", "", line);
      }
    }
  }
}
