package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import rendez.cli.json.ModelException;
import rendez.cli.lqn.LqnException;
import rendez.cli.profiler.ProfilerException;
import rendez.cli.terminal.Terminal;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.FileFault;
import rendez.extractor.source.TooManyInstances;
import rendez.solver.model.SizingException;

/** The top command. It turns every failure into a message and an exit status. */
@Command(
    name = "rendez",
    description =
        "Predicts how long each call of an Ada program, or each output of an occam program, blocks.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Rendez.Version.class,
    usageHelpWidth = 100,
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:a gate failed: a budget, a regression, a deadlock, or under parse a syntax error",
      "2:could not do the job"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  rendez analyze src",
      "  rendez diff main src --fail-on-regression 10%%",
      "  rendez analyze --help"
    })
final class Rendez {
  /** In the order of the help. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          AnalyzeCommand.class,
          DiffCommand.class,
          ProfileCommand.class,
          InitCommand.class,
          SweepCommand.class,
          CalcCommand.class,
          ExtractCommand.class,
          SolveCommand.class,
          ParseCommand.class,
          ExplainCommand.class,
          CompletionCommand.class,
          ManCommand.class);

  /** These write about all the others. */
  private static final Set<Class<?>> OVERVIEWS = Set.of(CompletionCommand.class, ManCommand.class);

  /** What a command reads for the path {@code -}. */
  final InputStream in;

  private Rendez(InputStream in) {
    this.in = in;
  }

  /** Setting a command up takes time, so one that the arguments name is set up alone. */
  static CommandLine commandLine(InputStream in, String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> args.length > 0 && !OVERVIEWS.contains(type))
            .filter(
                type -> requireNonNull(type.getAnnotation(Command.class)).name().equals(args[0]))
            .toList();
    CommandLine top = new CommandLine(new Rendez(in));
    (named.isEmpty() ? COMMANDS : named).forEach(top::addSubcommand);
    return top;
  }

  /** Runs a command line, and gives its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    return run(System.in, out, err, args);
  }

  static int run(InputStream in, PrintWriter out, PrintWriter err, String... given) {
    String[] args =
        given.length > 0 && given[0].equals("help")
            ? Stream.concat(Stream.of(given).skip(1), Stream.of("--help")).toArray(String[]::new)
            : given;
    try {
      return commandLine(in, args)
          .setColorScheme(
              CommandLine.Help.defaultColorScheme(
                  Terminal.ofProcess().takesColour()
                      ? CommandLine.Help.Ansi.ON
                      : CommandLine.Help.Ansi.OFF))
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setExecutionStrategy(Rendez::execute)
          .setParameterExceptionHandler((e, unused) -> misused(e, err))
          .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err))
          .execute(args);
    } catch (RuntimeException | Error e) {
      return failed(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Checks where the results go before any command sets to work. */
  private static int execute(CommandLine.ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    for (CommandLine command : parsed.asCommandLineList()) {
      try {
        Overwrites.refuse(command.getParseResult());
        for (CommandLine.Model.CommandSpec mixin : command.getCommandSpec().mixins().values()) {
          if (mixin.userObject() instanceof OutputOptions output) {
            output.check();
          }
        }
      } catch (CommandException e) {
        throw new CommandLine.ExecutionException(command, "cannot write", e);
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int misused(ParameterException e, PrintWriter err) {
    CommandLine command = e.getCommandLine();
    // "rendez" or "rendez calc", with nothing after it.
    if (!command.getSubcommands().isEmpty()
        && command.getParseResult().originalArgs().size()
            == (command.getParent() == null ? 0 : 1)) {
      command.usage(err);
    } else {
      err.println("rendez: " + complaint(e));
      UnmatchedArgumentException.printSuggestions(e, err);
      err.println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    }
    return ExitStatus.FAILED;
  }

  private static String complaint(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()
        && e.getCommandLine().getParent() == null) {
      return "'"
          + unmatched.getUnmatched().get(0)
          + "' is not a command. To predict delays, run \"rendez analyze PATH\".";
    }
    return String.valueOf(e.getMessage());
  }

  static int failed(Throwable thrown, PrintWriter err) {
    // picocli wraps the errors that a command throws.
    Throwable e =
        thrown instanceof CommandLine.ExecutionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (e instanceof CommandException
        || e instanceof ExtractionException
        || e instanceof ModelException
        || e instanceof ProfilerException
        || e instanceof SizingException
        || e instanceof TooManyInstances
        || e instanceof LqnException) {
      err.println("rendez: " + e.getMessage());
    } else if (e instanceof OutOfMemoryError) {
      err.println("rendez: out of memory. Allow more, as with RENDEZ_JAVA_OPTS=-Xmx8g.");
    } else if (e instanceof StackOverflowError) {
      err.println("rendez: the input is nested too deeply to follow.");
    } else {
      err.println("rendez: internal error: " + e);
      err.println(
          "This is a fault in rendez. Set "
              + FileFault.DEBUG_VARIABLE
              + "=1 to see where it arose.");
    }
    if (System.getenv(FileFault.DEBUG_VARIABLE) != null) {
      e.printStackTrace(err);
    }
    return ExitStatus.FAILED;
  }

  /** The version in the jar's manifest. */
  static String version() {
    String version = Rendez.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "(unpackaged)");
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"rendez " + version()};
    }
  }
}
