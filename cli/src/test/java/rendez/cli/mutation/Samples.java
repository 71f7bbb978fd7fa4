package rendez.cli.mutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The good inputs of each kind, with the commands that read them. */
final class Samples {
  private static final String FIXTURES = "cli/src/test/resources/";
  private static final String OWN = FIXTURES + "mutation/";
  private static final String IMPORTS = FIXTURES + "imports";
  private static final String ALL = ".*";

  private final Shelf shelf = new Shelf();
  private final Map<Kind, List<Sample>> made = new EnumMap<>(Kind.class);
  private final Function<Sample, String> output;

  /** {@code output} runs a sample, for the inputs that the product itself writes. */
  Samples(Function<Sample, String> output) {
    this.output = output;
  }

  List<Sample> of(Kind kind) {
    return made.computeIfAbsent(kind, wanted -> make(wanted).toList());
  }

  private Stream<Sample> make(Kind kind) {
    return switch (kind) {
      case ADA -> ada().flatMap(text -> uses("main.adb", text));
      case ADA_PREPROCESSOR ->
          each(OWN + "preprocessor", ALL, "ANALYZE @ -DLevel=3 -DOs=linux -DDebug");
      case ANNOTATION ->
          Stream.concat(
              ada().map(text -> Sample.of("main.adb", text, "ANALYZE @")),
              occam().map(text -> Sample.of("main.occ", text, "ANALYZE @")));
      case OCCAM -> occam().flatMap(text -> uses("main.occ", text));
      case OCCAM_DIRECTIVES -> each(OWN + "includes", ALL, "ANALYZE @ --main main");
      case OCCAM_PLACEMENT ->
          Stream.concat(
              each("corpus/occam/placed", ".*\\.(pgm|occ|yaml)", "ANALYZE @"),
              shelf.inTests("PROCESSOR ").map(text -> Sample.of("main.pgm", text, "ANALYZE @")));
      case GPR ->
          Stream.of("app", "all")
              .flatMap(top -> each(OWN + "project", ALL, "extract @/" + top + ".gpr"))
              .filter(sample -> sample.target().matches(".*\\.(gpr|txt|adc)"));
      case ALIRE ->
          each(OWN + "project", ALL, "extract @").filter(s -> s.target().equals("alire.toml"));
      case SETTINGS -> settings("ANALYZE @");
      case GRAPH ->
          Shelf.texts("corpus/sizing/graphs", ALL)
              .map(t -> Sample.of("graph.yaml", t, "GRAPH @/graph.yaml"));
      case LQN_TEXT -> lqn().map(Samples::model);
      case LQN_XML ->
          Stream.concat(
                  shelf.inTests("(?s)<lqn-model.*</lqn-model>"),
                  lqn().map(text -> written(model(text), "extract @/model --format lqnx")))
              .map(Samples::model);
      case MODEL -> models().map(Samples::model);
      case SAVED_REPORT ->
          settings("analyze @ --max-calls 100 --format json")
              .limit(2)
              .map(
                  s ->
                      Sample.of("saved.json", output.apply(s), "DIFF @/saved.json @")
                          .beside(s.files()));
      case PROFILE -> ofCounter(FIXTURES + "profiled", "counter.json", "ANALYZE @ --profile");
      case PROBE_DATA -> ofCounter(OWN + "recordings", "rendez.data", "profile @ -o - --data");
      case CONSOLE_LOG -> ofCounter(OWN + "recordings", "console.log", "profile @ -o - --data");
      case GPROF -> ofShop(IMPORTS, "gprof.txt");
      case PERF -> ofShop(OWN + "recordings", "perf.*");
      case FOLDED_STACKS -> ofShop(IMPORTS, "stacks.folded");
      case CALLGRIND -> ofShop(OWN + "recordings", "callgrind.out");
      case GCOV_TEXT -> ofShop(IMPORTS, "gcov-text/.*");
      case GCOV_JSON -> ofShop(IMPORTS, "gcov-json/.*");
      case CSV -> ofShop(OWN + "tables", ALL);
      case VARY -> varied();
      case OPTION_VALUES -> optionValues();
    };
  }

  private Stream<String> ada() {
    return Stream.of(
            Shelf.adaPrograms("corpus/measured"),
            Shelf.adaPrograms("corpus/sizing"),
            Shelf.adaPrograms(FIXTURES + "profiled"),
            Shelf.texts(FIXTURES + "predefined", ".*\\.adb"),
            shelf.inTests("(?ms)^(procedure|package) .*;"))
        .flatMap(texts -> texts);
  }

  private Stream<String> occam() {
    return Stream.concat(Shelf.texts("corpus", ".*\\.occ"), shelf.inTests("(?m)^PROC "));
  }

  /** Mostly it is analysed; comparing and instrumenting read its text in ways of their own. */
  private static Stream<Sample> uses(String name, String text) {
    Sample compared =
        Sample.of("new/" + name, text, "DIFF @/old @/new").beside(Map.of("old/" + name, text));
    Sample other =
        Sample.of(
            "src/" + name,
            text,
            name.endsWith(".occ") ? "parse @/src" : "profile @/src --instrument-only -o @/copy");
    return Stream.concat(
        Collections.nCopies(22, Sample.of(name, text, "ANALYZE @")).stream(),
        Stream.of(compared, other, other));
  }

  private Stream<String> lqn() {
    return Stream.concat(
        Shelf.texts(OWN, "full.lqn"), Shelf.texts("corpus", ".*(A01|B05|m01)\\.lqn"));
  }

  private Stream<String> models() {
    String extract = "extract @ --format json";
    return Stream.of(
            Shelf.texts(FIXTURES + "rendez/cli", "sampler.json"),
            settings(extract).map(output),
            each("corpus/occam/placed", ".*\\.(pgm|occ)", extract).limit(1).map(output),
            shelf
                .inTests("(?s)procedure Main.*(then abort|requeue)")
                .limit(4)
                .map(text -> output.apply(Sample.of("main.adb", text, extract))),
            lqn().limit(2).map(text -> written(model(text), "extract @/model --format json")))
        .flatMap(texts -> texts);
  }

  private Stream<Sample> settings(String command) {
    return Shelf.texts(OWN + "settings", ALL)
        .map(text -> Sample.of("rendez.yaml", text, command).beside(clients()));
  }

  private Stream<Sample> varied() {
    return Stream.of(
            "Pool=1..3",
            "constant:Clients=1..4:x2",
            "Store.Get=exp(1ms..3ms:2ms)",
            "time:Store.Get=gamma(1ms..2ms:1ms, 0.5)",
            "Client/Cache_Miss=0%,50%",
            "count:Client/for I=1,2\ncores=1,2",
            "rate:Store.Put=50/s..100/s:50/s")
        .map(text -> Sample.of("values", text, "SWEEP @ --vary=$1 --vary=$2").beside(clients()));
  }

  private static Stream<Sample> optionValues() {
    return Stream.of(
            "queue --rate=0.6 --phase1=exp(0.5s) --phase2=uniform(1ms,5ms) --max-delay=9s",
            "queue --clients=5 --phase1=exp(1s) --alpha=0.8 --think-rate=0.01",
            "processor --rate=0.05 --demand=4s --other-load=20% --other-demand=2s",
            "processor --clients=3 --other-clients=2 --think=50s --demand=1s --other-demand=2s",
            "link --rate=0.5 --service=1s --overhead=0.5s --capacity=4 --period=4s",
            "link --rate=0.5 --service=1s --overhead=1s --capacity=4 --batch=2 --timeout=6s",
            "graph --tasks=3 --time=gamma(1s,0.5) --serial=1s --cores=2 --rounds=2 --max-calls 100")
        .map(Samples::ofValues);
  }

  /** Moves the values of the options to a file, so that their names stay as they are. */
  private static Sample ofValues(String command) {
    List<String> values = new ArrayList<>();
    String rest =
        Pattern.compile("=(\\S+)")
            .matcher(command)
            .replaceAll(
                value -> {
                  values.add(value.group(1));
                  return "=\\$" + values.size();
                });
    return Sample.of("values", String.join("\n", values), "CALC " + rest);
  }

  private Map<String, String> clients() {
    return Map.of(
        "main.adb",
        shelf.inTests("(?s)Clients : constant := 3;.*Cache_Miss").findFirst().orElseThrow());
  }

  private String written(Sample sample, String command) {
    return output.apply(new Sample(sample.files(), sample.target(), command));
  }

  private static Sample model(String text) {
    return Sample.of("model", text, "SOLVE @/model");
  }

  /** A sample for each file of a tree. */
  private static Stream<Sample> each(String directory, String pattern, String command) {
    Map<String, String> files = Shelf.tree(directory, pattern);
    return files.keySet().stream().map(name -> new Sample(files, name, command));
  }

  private static Stream<Sample> ofShop(String directory, String pattern) {
    return recorded(IMPORTS + "/shop", directory, pattern, "ANALYZE @ --profile");
  }

  private static Stream<Sample> ofCounter(String directory, String pattern, String command) {
    return recorded(FIXTURES + "profiled/counter", directory, pattern, command);
  }

  private static Stream<Sample> recorded(
      String sources, String directory, String pattern, String command) {
    return Shelf.texts(directory, pattern)
        .map(
            text ->
                Sample.of("recorded", text, command + " @/recorded")
                    .beside(Shelf.tree(sources, ALL)));
  }
}
