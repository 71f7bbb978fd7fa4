package rendez.cli.mutation;

/** Chooses among the commands, methods and formats that take an input. */
record Commands(Dice dice) {
  private static final String EFFORT = " --max-calls 100";

  /** Adds the options that the first word of {@code command} stands for. */
  String expand(String command) {
    String rest = command.substring(command.indexOf(' '));
    return switch (command.substring(0, command.indexOf(' '))) {
      case "ANALYZE" -> dice.oneIn(6) ? extract(rest) : "analyze" + rest + solving() + format();
      case "SOLVE" -> dice.oneIn(6) ? convert(rest) : "solve" + rest + solving() + format();
      case "DIFF" -> "diff" + rest + solving() + format();
      case "SWEEP" -> "sweep" + rest + EFFORT + " --format " + dice.pick("text|json|csv|html");
      case "CALC" -> "calc" + rest + " --format " + dice.pick("text|json");
      case "GRAPH" ->
          expand("CALC graph" + rest + EFFORT + " --max-states 300")
              + " --method "
              + dice.pick("auto|markov|segments|simulate");
      default -> command;
    };
  }

  private String extract(String rest) {
    return dice.oneIn(2) ? "extract" + rest : convert(rest);
  }

  private String convert(String rest) {
    return "extract" + rest + " --format " + dice.pick("json|json --network|lqn|lqnx");
  }

  private String solving() {
    return EFFORT
        + " --max-states 300 --method "
        + dice.pick("auto|auto|simulate|simulate|srn|exact")
        + dice.pick("|||| --cores 1| --cores 2");
  }

  private String format() {
    return " --format "
        + dice.pick(
            dice.oneIn(4)
                ? "markdown|sarif|gitlab|github|csv|dot|mermaid|html"
                : "text|text -v|json");
  }
}
