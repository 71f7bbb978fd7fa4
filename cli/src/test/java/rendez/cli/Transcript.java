package rendez.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs many commands in one process and writes down all that they print, for comparison. */
final class Transcript {
  private static final String BRIEF = " --max-calls 4000";

  private static final List<String> SAMPLE =
      List.of(
          "analyze corpus/measured/interlocking --format html" + BRIEF,
          "analyze corpus/measured/philosophers --cores 2 --verbose" + BRIEF,
          "analyze corpus/measured/guarded_buffer --format sarif" + BRIEF,
          "analyze corpus/occam/placed/sonar.pgm --format json" + BRIEF,
          "analyze corpus/sizing/line_cards --format markdown" + BRIEF,
          "analyze corpus/sizing/shared_board --method srn --format json",
          "analyze corpus/sizing/frame_renderer --format json" + BRIEF,
          "analyze corpus/sizing/journal",
          "extract corpus/computing/track_table --format json",
          "extract corpus/measured/layered --format lqnx",
          "diff corpus/occam/server-ada corpus/measured/layered" + BRIEF,
          "sweep corpus/measured/layered --vary cores=1,2 --format svg" + BRIEF,
          "solve corpus/figure3/A01.lqn --method exact --format json",
          "solve corpus/layered/m01.lqn --method srn --format csv",
          "calc queue --clients 12 --phase1 exp(1s) --alpha 0.8 --think-rate 0.01 --format json",
          "calc processor --rate 0.02 --demand 10s --other-rate 0.02 --other-demand 10s",
          "calc link --rate 0.5 --service 1s --overhead 0.5s --capacity 10 --format json",
          "calc graph --tasks 8 --time exp(1s) --cores 4 --format json",
          "parse corpus/ada-syntax",
          "analyze corpus --method INVALID",
          "analyze --help");

  private Transcript() {}

  /** Takes the file to write, and whether to go through the whole corpus. */
  public static void main(String[] args) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String command : Boolean.parseBoolean(args[1]) ? everything() : SAMPLE) {
      InProcess run = InProcess.run("", List.of(command.split(" ", -1)));
      text.append("$ ").append(command).append('\n').append(run.out()).append(run.err());
    }
    Files.writeString(Path.of(args[0]), text, StandardCharsets.UTF_8);
  }

  private static List<String> everything() throws IOException {
    List<String> commands = new ArrayList<>(SAMPLE);
    for (String group : List.of("measured", "computing", "occam", "sizing")) {
      try (Stream<Path> programs = Files.list(Path.of("corpus", group))) {
        for (Path program : programs.filter(Files::isDirectory).sorted().toList()) {
          commands.add("extract " + program + " --format json");
          commands.add("init " + program + " -o -");
          commands.add("analyze " + program + " --format html --max-calls 40000");
          commands.add("analyze " + program + " --format json --cores 2 --max-calls 40000");
          commands.add("analyze " + program + " --method srn --verbose");
        }
      }
    }
    return commands;
  }
}
