package rendez.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit refuses with its value and its option, and the option lifts it. */
class LimitsTest {
  private static final String SERVER =
      """
      procedure Main is
         task S is entry E; end S;
         task type C;
         Cs : array (1 .. %s) of C;
         task body S is begin loop accept E; end loop; end S;
         task body C is begin loop delay 0.01; S.E; end loop; end C;
      begin null; end Main;
      """;

  private static final String NETWORK =
      """
      G "" 1e-6 50 5 0.9 -1
      P 1 p cpu i -1
      T 2 t c r ce -1 cpu m %s t s n se -1 cpu -1
      E 2 s ce 1 -1 y ce se 1 -1 s se 0.1 -1 -1
      """;

  @TempDir Path root;

  @Test
  void aFileThatIsTooLargeCostsOnlyItself() throws IOException {
    write("main.adb", SERVER.formatted(2));
    write("big.ads", "package Big is end Big;\n" + "-- text\n".repeat(500));
    assertThat(Run.rendez("analyze", root, "--max-file-size", "2KB", "--method", "srn").out())
        .contains("Incomplete: 1 file could not be read", "Main.Cs -> Main.S.E")
        .contains("big.ads", "2,048 bytes", "--max-file-size");
    assertThat(Run.rendez("parse", root, "--max-file-size", "5000").status()).isZero();
  }

  @Test
  void aMainThatWasLeftOutIsExplained() throws IOException {
    write("main.adb", SERVER.formatted("((((((2))))))"));
    write("p.ads", "package P is end P;");
    assertThat(Run.rendez("extract", root, "--main", "Main", "--max-nesting", 5).refusal())
        .contains("Some files were left out", "--max-nesting");
  }

  @Test
  void binaryFilesAndLoopsOfLinksAreNamed() throws IOException {
    write("main.adb", SERVER.formatted(2));
    write("a.adb", "\u007fELF$x\1\2\3".repeat(50));
    write("b.occ", "\u007fELF$x\1\2\3".repeat(50));
    Files.createSymbolicLink(root.resolve("up"), root);
    Files.createSymbolicLink(root.resolve("self"), root.resolve("self"));
    assertThat(Run.rendez("parse", root, "-v").out())
        .contains("a.adb:1", "b.occ:1", "This is a binary file", "up is a symbolic link that makes")
        .contains("self is a symbolic link that makes")
        .doesNotContain("preprocessor", "Found");
  }

  @Test
  void everyKindOfFileHasALimitOnSize() throws IOException {
    Path main = write("src/main.adb", SERVER.formatted(2));
    Path padded = write("padded", "#".repeat(3000));
    Path zipped = root.resolve("p.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
      out.write(new byte[100_000]);
    }
    for (List<?> command :
        List.of(
            List.of("solve", padded),
            List.of("calc", "graph", padded),
            List.of("diff", padded, main),
            List.of("extract", main, "--config", padded),
            List.of("extract", main, "--profile", zipped),
            List.of("profile", main, "--data", padded, "-o", root.resolve("out.json")))) {
      Object[] words = Stream.concat(command.stream(), Stream.of("--max-file-size=1K")).toArray();
      assertThat(Run.rendez(words).refusal())
          .contains("1,024 bytes; raise it with --max-file-size");
    }
  }

  static Stream<Arguments> nestings() {
    String brackets = "(".repeat(1100) + "1" + ")".repeat(1100);
    String blocks = "begin ".repeat(1100) + "null;" + " end;".repeat(1100);
    String indented =
        IntStream.rangeClosed(1, 1100)
            .mapToObj(level -> "  ".repeat(level) + "SEQ\n")
            .collect(Collectors.joining());
    return Stream.of(
        Arguments.of("p.ads", "package P is X : T := " + brackets + "; end P;"),
        Arguments.of("p.adb", "procedure P is " + blocks),
        Arguments.of("p.ads", "package P is X : T := 1" + " + 1".repeat(20_000) + "; end P;"),
        Arguments.of("p.ads", "#if " + brackets.replace("1", "X'Defined") + "\n#end if;\n"),
        Arguments.of("p.occ", "VAL INT n IS " + brackets + ":\n"),
        Arguments.of("p.occ", "PROC p ()\n" + indented + ":\n"),
        Arguments.of("p.occ", "#IF " + brackets.replace("1", "TRUE") + "\n#ENDIF\n"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("nestings")
  void sourcesNestAThousandLevels(String name, String text) throws IOException {
    Path file = write(name, text);
    assertThat(deep("parse", file).out()).contains("The limit is", "raise it with --max-nesting");
    assertThat(deep("parse", file, "--max-nesting", 1100).status()).isZero();
  }

  @Test
  void aProjectThatNestsTooDeeplyIsPassedOver() throws IOException {
    write("main.adb", SERVER.formatted(2));
    write("p.gpr", "project P is X := " + "(".repeat(30) + "\"a\"" + ")".repeat(30) + "; end P;");
    assertThat(Run.rendez("extract", root, "--max-nesting", 20).out())
        .contains("p.gpr is not used", "--max-nesting", "Main.Cs");
    assertThat(Run.rendez("extract", root).out()).doesNotContain("is not used");
  }

  @Test
  void aProjectValueCannotBeDoubledWithoutEnd() throws IOException {
    write("main.adb", SERVER.formatted(2));
    write("p.gpr", "project P is X := \"aa\"; " + "X := X & X; ".repeat(60) + "end P;");
    assertThat(Run.rendez("extract", root).out()).contains("Main.Cs");
  }

  @Test
  void dataNestsToALimitToo() throws IOException {
    Path json = write("m.json", "[".repeat(50) + "]".repeat(50));
    Path xml = write("m.xml", "<a>".repeat(5) + "</a>".repeat(5));
    for (Path model : List.of(json, xml)) {
      assertThat(Run.rendez("solve", model, "--max-nesting", 2).refusal())
          .contains("--max-nesting");
      assertThat(Run.rendez("solve", model).refusal()).doesNotContain("--max-nesting");
    }
    Path graph = write("g.yaml", "version: 1\nprogram: " + "[".repeat(60) + "1s" + "]".repeat(60));
    assertThat(Run.rendez("calc", "graph", graph, "--max-nesting", 50).refusal())
        .contains("50 levels; raise it with --max-nesting");
    assertThat(Run.rendez("calc", "graph", graph).status()).isZero();
  }

  @Test
  void includesHaveADepth() throws IOException {
    write("m.occ", "#INCLUDE \"i0.inc\"\nPROC main ()\n  SKIP\n:\n");
    for (int i = 0; i <= 200; i++) {
      write(
          "i" + i + ".inc", i < 200 ? "#INCLUDE \"i" + (i + 1) + ".inc\"\n" : "VAL INT n IS 1:\n");
    }
    assertThat(Run.rendez("parse", root).out())
        .containsOnlyOnce("200 levels; raise it with --max-include-depth");
    assertThat(Run.rendez("analyze", root).refusal()).contains("--max-include-depth");
    assertThat(Run.rendez("parse", root, "--max-include-depth", 201).status()).isZero();
  }

  @Test
  void includesCannotDoubleWithoutEnd() throws IOException {
    write("m.occ", "#INCLUDE \"i0.inc\"\nPROC main ()\n  SKIP\n:\n");
    for (int i = 0; i <= 8; i++) {
      String next = "#INCLUDE \"i" + (i + 1) + ".inc\"\n";
      write("i" + i + ".inc", i < 8 ? next + next : "VAL INT n IS 1:\n");
    }
    assertThat(Run.rendez("parse", root, "--max-file-size", "64K").out())
        .contains("The includes of m.occ come to too much", "2,048 lines", "--max-file-size");
    assertThat(Run.rendez("parse", root).status()).isZero();
  }

  @Test
  void genericsThatDoubleCostOnlyTheirFile() throws IOException {
    write("main.adb", "with P;\n" + SERVER.formatted(2));
    StringBuilder doubling = new StringBuilder("package P is\ngeneric package G0 is end G0;\n");
    for (int i = 1; i <= 13; i++) {
      doubling.append(
          "generic package G%s is package A is new G%2$s; package B is new G%2$s; end;\n"
              .formatted(i, i - 1));
    }
    write("p.ads", doubling + "package I is new G13;\nend P;\n");
    JsonNode model = Run.rendez("extract", root, "--format", "json").json("model");
    assertThat(model.at("/coverage/filesParsed").asInt()).isEqualTo(1);
    assertThat(model.at("/calls/0/entry").asText()).isEqualTo("E");
    assertThat(model.at("/diagnostics").toString())
        .contains("input-limit", "\"line\":16", "10,000 instances; raise it with --max-generics");
    // 2 ** 14 - 1 instances.
    assertThat(Run.rendez("extract", root, "--max-generics", 16_383).out())
        .doesNotContain("--max-generics");
  }

  @Test
  void genericsThatInstantiateEachOtherAreRefused() throws IOException {
    write(
        "main.adb",
        """
        procedure Main is
           generic package A is end A;
           generic package B is end B;
           package body A is package I is new B; end A;
           package body B is package I is new A; end B;
           package I is new A;
        begin null; end Main;
        """);
    assertThat(Run.rendez("extract", root, "--max-nesting", 20).refusal())
        .contains("main.adb:6: Generics may instantiate each other", "20 levels");
  }

  @Test
  void tasksAreCountedWhateverStatesTheirNumber() throws IOException {
    String refusal = "250,000 instances; raise it with --max-instances";
    Path array = write("a/main.adb", SERVER.formatted(2_000_000));
    assertThat(Run.rendez("analyze", array).refusal()).contains("main.adb:4", refusal);
    assertThat(Run.rendez("extract", array, "--max-instances", "3e6", "--format", "json").out())
        .contains("\"multiplicity\": 2000000");

    Path few = write("b/main.adb", SERVER.formatted(2));
    Path config = write("many.yaml", "instances: {Main.Cs: 300000}");
    assertThat(Run.rendez("analyze", few, "--config", config).refusal()).contains(refusal);

    Path model = write("m.json", Run.rendez("extract", few, "--format", "json").out());
    assertThat(Run.rendez("solve", model, "--max-instances", 3).refusal())
        .contains("too many tasks: 4", "--max-instances");
  }

  @Test
  void processesAreCountedThroughNestedPars() throws IOException {
    Path file =
        write(
            "m.occ",
            """
            PROC main ()
              PAR i = 0 FOR 20
                PAR j = 0 FOR 20
                  CHAN INT c:
                  INT x:
                  PAR
                    WHILE TRUE
                      c ! 1
                    WHILE TRUE
                      c ? x
            :
            """);
    assertThat(Run.rendez("extract", file, "--max-instances", 300).refusal())
        .contains("m.occ:3: This PAR starts too many processes", "--max-instances");
    assertThat(Run.rendez("extract", file).status()).isZero();
  }

  @Test
  void aNetworkWithTooManyTasksIsLeftToTheSrn() throws IOException {
    Path huge = write("m.lqn", NETWORK.formatted(1_000_000_000));
    assertThat(Run.rendez("solve", huge, "--method", "simulate").refusal())
        .contains("250,000 instances; raise it with --max-instances");
    assertThat(Run.rendez("solve", huge, "--format", "json").out()).contains("\"method\": \"srn\"");
  }

  @Test
  void aGraphThatGrowsWithoutBoundIsRefused() throws IOException {
    Path graph =
        write(
            "g.yaml",
            """
            version: 1
            program:
              graph:
                a: {time: exp(1s), start: true, after: {any: [a, b]}, next: [{to: a, probability: 0.9}, b]}
                b: {time: exp(1s), next: [{to: a, probability: 0.9}]}
            """);
    assertThat(Run.rendez("calc", "graph", graph, "--method=markov", "--max-states=2e4").refusal())
        .contains("20,000 states", "--max-states");
  }

  /** With the stack that the launcher gives. */
  private static Run deep(Object... args) {
    List<Run> done = new ArrayList<>();
    DeepStack.run(
        () -> {
          done.add(Run.rendez(args));
          return 0;
        });
    return done.get(0);
  }

  private Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(requireNonNull(file.getParent()));
    return Files.writeString(file, text);
  }
}
