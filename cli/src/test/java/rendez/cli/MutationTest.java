package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rendez.cli.mutation.Campaign;
import rendez.cli.mutation.Outcome;

/** No damaged input makes a command crash, hang or report a figure that is no number. */
class MutationTest {
  private static final int QUICK = 500;

  @TempDir Path scratch;

  @Test
  void everyMutantGetsAnAnswerOrAMessage() throws Exception {
    int count = Integer.getInteger("mutation.count", QUICK);
    Campaign campaign =
        new Campaign(MutationTest::rendez, scratch, Run.ROOT.resolve("cli/target/mutants"));

    List<Campaign.Tally> tallies =
        campaign.run(
            System.getProperty("mutation.kind", ".*"), count, Long.getLong("mutation.seed", 1));

    if (count != QUICK) {
      tallies.forEach(System.out::println);
      campaign.faults().forEach(System.out::println);
    }
    assertThat(campaign.faults()).isEmpty();
    assertThat(tallies.stream().mapToInt(Campaign.Tally::mutants).sum())
        .isGreaterThanOrEqualTo(count);
    assertThat(tallies)
        .as("the kinds whose mutants are all refused, which would test little")
        .noneMatch(tally -> tally.mutants() >= 24 && tally.wentThrough() == 0);
  }

  @Test
  void aFaultIsSavedWithTheWayToRepeatIt() throws Exception {
    Outcome crash = new Outcome(2, "", "rendez: internal error: on purpose");
    Campaign campaign = new Campaign(arguments -> crash, scratch, scratch.resolve("saved"));

    campaign.run("CSV", 1, 7);

    assertThat(campaign.faults())
        .singleElement()
        .asString()
        .contains("on purpose", "-Dmutation.kind=CSV -Dmutation.seed=7 -Dmutation.count=1");
    assertThat(scratch.resolve("saved/CSV-7/recorded")).exists();
  }

  private static Outcome rendez(List<String> arguments) {
    Run run = Run.rendez(arguments.toArray());
    return new Outcome(run.status(), run.out(), run.err());
  }
}
