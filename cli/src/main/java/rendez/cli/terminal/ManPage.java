package rendez.cli.terminal;

import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual page, in roff, made from what the commands say of themselves. */
public final class ManPage {
  private final StringBuilder text = new StringBuilder();

  private ManPage() {}

  public static String of(CommandSpec top, String version) {
    return new ManPage().write(top, version);
  }

  private String write(CommandSpec top, String version) {
    request("TH RENDEZ 1 \"\" \"rendez " + version + "\" \"User Commands\"");
    request("nh").request("ad l");
    request("SH NAME").line("rendez - predict how long the calls of concurrent programs block");
    request("SH SYNOPSIS").request("B rendez").line("COMMAND [OPTIONS]");
    request("SH DESCRIPTION").line(formatted(top.usageMessage().description()));
    request("SH OPTIONS").line("Every command takes these.");
    top.options().forEach(this::argument);
    request("SH COMMANDS");
    top.subcommands().values().stream().distinct().forEach(this::command);
    request("SH EXIT STATUS");
    top.usageMessage().exitCodeList().forEach(this::item);
    request("SH ENVIRONMENT");
    item("NO_COLOR", "If set and not empty, there is no colour unless --color always asks for it.");
    item("JAVA_HOME", "The JDK to use, 17 or later.");
    item("RENDEZ_JAVA_OPTS", "More options for the JVM, such as -Xmx8g.");
    item("RENDEZ_DEBUG", "If set, a failure also prints its Java stack trace.");
    request("SH FILES");
    item("rendez.yaml", "Times, loads, budgets and processors by name. rendez init writes one.");
    return text.toString();
  }

  private void command(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    request("SS " + escaped(command.getHelp().synopsis(0).strip().replaceAll("\\s+", " ")));
    line(formatted(spec.usageMessage().description()));
    spec.positionalParameters().forEach(this::argument);
    spec.options().stream()
        .filter(option -> !option.hidden() && !option.usageHelp() && !option.versionHelp())
        .forEach(this::argument);
    request("PP").line("Examples:").request("PP").request("EX");
    Stream.of(spec.usageMessage().footer()).forEach(example -> line(formatted(example)));
    request("EE");
  }

  private void argument(ArgSpec argument) {
    String name = argument.paramLabel();
    if (argument instanceof OptionSpec option) {
      name = String.join(", ", option.names()) + (option.arity().max() == 0 ? "" : " " + name);
    }
    item(name, formatted(argument.description()));
  }

  private void item(String name, String meaning) {
    request("TP").request("B " + escaped(name)).line(meaning);
  }

  private ManPage request(String request) {
    text.append('.').append(request).append('\n');
    return this;
  }

  private ManPage line(String words) {
    text.append(escaped(words).replaceAll("(?m)^\\.", "\\\\&.")).append('\n');
    return this;
  }

  /** picocli's texts are format strings. */
  private static String formatted(String... lines) {
    return String.join(" ", lines).replace("%n", " ").replace("%%", "%");
  }

  private static String escaped(String words) {
    return words
        .replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("'", "\\(aq")
        .replace("\"", "\\(dq");
  }
}
