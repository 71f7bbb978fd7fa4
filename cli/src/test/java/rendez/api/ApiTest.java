package rendez.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java API, used as a program would use it. */
class ApiTest {
  private static final Path CORPUS = Path.of(System.getProperty("rendez.root"), "corpus");

  /** Two workers that each compute for 10 ms and then make a call that takes 1 ms. */
  private static final String WORKERS =
      """
      procedure Main is
         task Store is
            entry Get;
         end Store;
         task body Store is
         begin
            loop
               accept Get do
      #if Slow then
                  delay 0.004;
      #else
                  delay 0.001;
      #end if;
               end Get;
            end loop;
         end Store;
         task type Worker;
         task body Worker is
         begin
            loop
               Work;  -- rendez: time 10ms
               Store.Get;
            end loop;
         end Worker;
         Workers : array (1 .. 2) of Worker;
      begin
         null;
      end Main;
      """;

  private static final Settings BRIEF = Settings.DEFAULT.maxCalls(20_000);

  @TempDir Path folder;

  private Sources workers() throws Exception {
    Files.writeString(folder.resolve("main.adb"), WORKERS);
    return Sources.at(folder);
  }

  private static Call onlyCall(Sources sources) throws RendezException {
    List<Call> calls = sources.extract().solve(BRIEF).calls();
    assertThat(calls).hasSize(1);
    return calls.get(0);
  }

  @Test
  void predictsWhatWasMeasuredUnderGnat() throws Exception {
    Result result = Sources.at(CORPUS.resolve("measured/layered")).extract().solve();
    Call call =
        result.calls().stream().filter(one -> one.line().orElseThrow() == 38).findFirst().get();
    assertThat(result.method()).isEqualTo(Method.SIMULATE);
    assertThat(call.delay().orElseThrow()).isCloseTo(0.008127, withinPercentage(10));
    assertThat(call.throughput().orElseThrow()).isCloseTo(31.15, withinPercentage(5));
    assertThat(call.waiting().orElseThrow() + call.service().orElseThrow())
        .isCloseTo(call.delay().orElseThrow(), withinPercentage(0.001));
    assertThat(result.tasks()).extracting(Task::name).contains(call.caller(), call.server());
    assertThat(result.completionTime()).isEmpty();
  }

  @Test
  void solvesThePapersNetworkFromAFile() throws Exception {
    Result result =
        Model.read(CORPUS.resolve("figure3/A01.lqn"))
            .solve(Settings.DEFAULT.method(Method.SRN).method(Method.EXACT));
    Task first = result.tasks().stream().filter(task -> task.name().equals("t1")).findFirst().get();
    assertThat(result.method()).isEqualTo(Method.EXACT);
    assertThat(first.throughput().orElseThrow()).isCloseTo(0.025413, withinPercentage(0.5));
    assertThat(first.multiplicity()).hasValue(1);
    assertThat(result.calls()).allMatch(call -> call.file().isEmpty() && call.from().isPresent());
  }

  @Test
  void optionsChangeTheCopyAlone() throws Exception {
    Sources quick = workers().define("Slow", "False");
    Sources slow = workers().define("Slow", "True");
    Sources shared = quick.cores(1);
    assertThat(onlyCall(quick)).hasToString("main.adb:22: Main.Workers -> Main.Store.Get");
    assertThat(onlyCall(quick).throughput().orElseThrow()).isCloseTo(2 / .011, withinPercentage(1));
    assertThat(onlyCall(slow).delay().orElseThrow()).isCloseTo(0.004, withinPercentage(1));
    assertThat(onlyCall(shared).throughput().orElseThrow()).isBetween(90.0, 100.1);
  }

  @Test
  void aConfigurationGoesBeforeTheSource() throws Exception {
    Path stated = Files.writeString(folder.resolve("other.yaml"), "instances: {Workers: 1}\n");
    Call call = onlyCall(workers().define("Slow", "False").configuration(stated));
    assertThat(call.throughput().orElseThrow()).isCloseTo(1 / 0.011, withinPercentage(1));
    assertThat(call.isEstimated()).isFalse();
  }

  @Test
  void aSavedModelGivesTheSameResult() throws Exception {
    Model model = Sources.at(CORPUS.resolve("occam/server")).extract();
    Path saved = Files.writeString(folder.resolve("model.json"), model.json());
    Settings settings = BRIEF.seed(-7).precision(0.0001);
    assertThat(Model.read(saved).solve(settings).json()).isEqualTo(model.solve(settings).json());
    assertThat(model.solve(settings.seed(8)).json()).isNotEqualTo(model.solve(settings).json());
  }

  @Test
  void aBrokenFileIsADiagnostic() throws Exception {
    Files.writeString(folder.resolve("broken.ads"), "package Broken is\n  X : ;\nend Broken;\n");
    Model model = workers().define("Slow", "False").extract();
    assertThat(model.diagnostics())
        .filteredOn(found -> found.severity() == Diagnostic.Severity.ERROR)
        .singleElement()
        .asString()
        .startsWith("broken.ads:2: error ");
    assertThat(model.solve(BRIEF).diagnostics())
        .anyMatch(found -> found.file().equals(Optional.of("broken.ads")));
  }

  @Test
  void aLimitCanBeMoved() throws Exception {
    Sources one = workers().define("Slow", "False").limit(Limit.INSTANCES, 1);
    assertThatThrownBy(() -> one.extract().solve()).hasMessageContaining("--max-instances");
    assertThat(onlyCall(one.limit(Limit.INSTANCES, 9).limit(Limit.GENERICS, 9)).delay())
        .isPresent();
  }

  @Test
  void aFailureNamesItsCause() {
    assertThatThrownBy(() -> Sources.at(folder.resolve("nowhere")).extract())
        .isInstanceOf(RendezException.class)
        .hasMessageContaining("nowhere")
        .hasMessageNotContaining("rendez: ");
    assertThatThrownBy(() -> workers().cores(0).extract())
        .hasMessageEndingWith("'0' is not a whole number from 1 to 999999");
    assertThatThrownBy(
            () ->
                Model.read(CORPUS.resolve("figure3/A01.lqn"))
                    .solve(BRIEF.method(Method.EXACT).maxStates(5)))
        .isInstanceOf(RendezException.class)
        .hasMessageContaining("states");
  }
}
