package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.cli.Run.rendez;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalcGraphTest {
  private static final Path SAMPLES = Run.ROOT.resolve("corpus/sizing/graphs");

  @TempDir Path directory;

  private static Run run(String words, Object... more) {
    return rendez(
        Stream.concat(Stream.of(("calc graph " + words).split(" ")), Stream.of(more)).toArray());
  }

  private static JsonNode json(String words, Object... more) throws IOException {
    Run run = run("--format json " + words, more);
    assertThat(run.err()).isEmpty();
    return new ObjectMapper().readTree(run.out());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("g.yaml"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --tasks 8 --time exp(1s) --cores 4                      | markov   | 3.083333
          --tasks 8 --time 1s --cores 4                           | segments | 2
          --tasks 8 --time 1s --cores 4 --method markov           | markov   | 3.083333
          --tasks 10 --time 1s --cores 4 --scheduling fifo        | simulate | 3
          --tasks 3 --time uniform(0s,4s) --max-calls 1e5         | simulate | 3
          --tasks 4 --time 2s --serial 1s --rounds 1e9            | segments | 3e9
          --tasks 1e6 --time 1ms --cores 10                       | segments | 100
          --tasks 1 --time gamma(2s,3)                            | markov   | 2
          """)
  void flagsAreEnoughForLikeTasks(String words, String model, double time) throws IOException {
    JsonNode sheet = json(words);

    assertThat(sheet.get("model").asText()).isEqualTo(model);
    assertThat(sheet.get("completionTime").asDouble())
        .isCloseTo(time, withinPercentage(model.equals("simulate") ? 1 : 1e-4));
  }

  @Test
  void theTextOpensWithTheAnswer() {
    assertThat(run("--tasks 8 --time 1s --cores 4").out())
        .startsWith(
            "The computation takes 2.00 s, with a parallelism of 4.00: one thing at a time would take 8.00 s.")
        .contains("Distribution of parallelism", "Method: segments, which is exact here.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --tasks 4                                                 | give --tasks and --time
          --tasks 0 --time 1s                                       | whole number from 1
          --tasks 1e12 --time 1s                                    | 1,000,000 tasks
          --tasks 1e6 --time exp(1s) --max-states 1000              | no method has a firm answer
          --tasks 4 --time 0s                                       | no task takes any time
          --tasks 4 --time 1e300s                                   | out of range
          --tasks 4 --time 1                                        | needs a unit
          --tasks 4 --time 1s --cores 0                             | whole number from 1
          --tasks 9 --time exp(1s) --method markov --max-states 5   | more than 5 states
          --tasks 4 --time 1s other.yaml                            | one or the other
          missing.yaml                                              | no such file
          """)
  void senselessOptionsNameTheCause(String words, String cause) {
    assertThat(run(words).refusal()).contains(cause);
  }

  @Test
  void theSamplesFitTheSchemaAndTheirSums() throws IOException {
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Run.ROOT.resolve("docs/schemas/graph.schema.json")));
    for (String name : List.of("build", "cluster", "dataflow")) {
      String text = Files.readString(SAMPLES.resolve(name + ".yaml")).replace("*queue", "{}");
      assertThat(schema.validate(text, InputFormat.YAML)).as(name).isEmpty();
    }
    double jobs = 2 + (2 + 0.3 * 2 + 0.3 * 3 + 0.4 * 6) / 0.8;

    // On one core, the time is the sum of the work.
    assertThat(json("--cores 1", SAMPLES.resolve("build.yaml")).get("completionTime").asDouble())
        .isCloseTo(20 + 12 * 30 + 3 * 45 / 0.8 + 15 + 0.1 * 60, within(1e-3));
    JsonNode cluster = json("--max-calls 2e4", SAMPLES.resolve("cluster.yaml"));
    assertThat(cluster.get("tasks").asDouble()).isCloseTo(jobs, within(1e-5));
    assertThat(cluster.get("markovTime").asDouble())
        .isCloseTo(cluster.get("simulatedTime").asDouble(), withinPercentage(3));
    JsonNode dataflow = json("--method markov", SAMPLES.resolve("dataflow.yaml"));
    assertThat(dataflow.get("serialTime").asDouble())
        .isCloseTo(2e-3 * (10 + 0.8 * 8 + 0.2 * 20 + 4 + 2.5), within(1e-5));
    assertThat(dataflow.get("notes").toString())
        .contains("static allocation and distributed synchronization");
  }

  @Test
  void jsonWithTabsAndArcsAtEitherEndIsRead() throws IOException {
    Path path =
        file(
            """
            {"version": 1,
            \t"program": {"graph": {
            \t\t"a": {"time": "1s", "next": "c"}, "b": {"time": "3s"},
            \t\t"c": {"time": "2s", "after": {"first": ["a", "b"]}},
            \t\t"d": {"time": "1s", "copies": 4, "after": ["b", "c"]}}}}
            """);

    assertThat(json("--cores 2", path).get("completionTime").asDouble())
        .isCloseTo(3 + 2, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {paralel: [1s, 2s]}                                     | Did you mean 'parallel'?
          {class: jop}                                            | there is no class 'jop'. Did you mean 'job'?
          {time: 1s, class: job}                                  | time and class cannot stand together
          {loop: 1s}                                              | one of rounds and again
          {loop: 1s, again: 1}                                    | never ends
          {time: 1s, rounds: 3}                                   | 'rounds' goes with 'loop'
          {time: -1s}                                             | is not a time
          {choice: [{time: 1s, probability: 0.5}]}                | add up to 0.500
          {graph: {read: {time: 1s, next: reed}}}                 | Did you mean 'read'?
          {graph: {a: {time: 1s, next: a}}}                       | start: true
          {graph: {a: 1s, b: {time: 1s, after: [a, b]}}}          | 'b' can never start
          {graph: {a: {time: 1s, next: b}, b: {time: 1s, after: c}, c: 1s}} | does not name it
          {graph: {a: {time: 1s, next: {one: [b, c]}}, b: {time: 1s, next: c}, c: 1s}} | all or any one
          &self [1s, *self]                                       | holds itself
          """)
  void aFaultInAFileHasItsLine(String program, String message) throws IOException {
    Path path = file("version: 1\nmachine: {classes: {job: 1s}}\nprogram: " + program + "\n");

    assertThat(run("-v", path).refusal()).contains("has a fault:", "g.yaml:3: ", message);
  }

  @Test
  void aFileNeedsItsVersionAndAnEnd() throws IOException {
    assertThat(run("-v", file("program: 1s")).refusal()).contains("'version: 1'");
    assertThat(run("-v", file("version: 2\nplan: 1s")).refusal()).contains("reads version 1");
    assertThat(run("-v", file("")).refusal()).contains("no 'program'");
    assertThat(
            run("-v", file("version: 1\nprogram: {graph: {a: {time: 1s, start: true, next: a}}}"))
                .refusal())
        .contains("may never end");
  }
}
