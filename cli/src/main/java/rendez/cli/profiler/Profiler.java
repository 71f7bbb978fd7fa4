package rendez.cli.profiler;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.probe.Instrumentation;
import rendez.extractor.ada.probe.ProbeData;
import rendez.extractor.ada.probe.ProbePackage;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceTree;
import rendez.solver.Durations;

/**
 * Builds and runs an instrumented copy in a temporary directory. An interrupt stops the program,
 * and lets rendez go on until this is closed, so that the profile is still written.
 */
public final class Profiler implements AutoCloseable {
  private static final String DATA = "rendez.data";

  private final Path scratch;
  private final PrintWriter progress;
  private final CompletableFuture<Boolean> interrupt = new CompletableFuture<>();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Thread onInterrupt =
      new Thread(
          () -> {
            interrupt.complete(true);
            closed.join();
          });

  public Profiler(PrintWriter progress) throws IOException {
    this.progress = progress;
    scratch = Files.createTempDirectory("rendez-").toRealPath();
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** What each run of the program recorded. The command may have started it more than once. */
  public List<ProbeData> record(SourceTree tree, Instrumentation probes, Recipe recipe)
      throws IOException, ProfilerException, ExtractionException {
    String mainName = probes.mainName();
    if (mainName == null) {
      throw new ProfilerException(
          "there is no main subprogram to run. Give the sources of a program that uses this library.");
    }
    // With its whole path, so that an output directory such as "../obj" lies in the scratch too.
    Path original = InstrumentedCopy.originalOf(tree);
    Path top =
        scratch.resolve("copy").resolve(requireNonNull(original.getRoot()).relativize(original));
    InstrumentedCopy copy =
        InstrumentedCopy.write(tree, probes, top, ProbePackage.Host.POSIX, recipe.seconds());
    Path program = new Gnat(copy, scratch, recipe, progress).build(mainName);
    Path data = Files.createDirectories(scratch.resolve("data"));
    OptionalInt status = run(copy, program, data.resolve(DATA), recipe);
    List<ProbeData> runs = new ArrayList<>();
    try (Stream<Path> files = Files.list(data)) {
      for (Path file : files.sorted().toList()) {
        runs.add(ProbeData.read("The run", Files.readAllBytes(file)));
      }
    }
    String ending =
        status.orElse(0) == 0 ? "" : "The command ended with status " + status.getAsInt() + ". ";
    if (runs.isEmpty()) {
      throw new ProfilerException(
          "nothing was recorded. "
              + ending
              + "It must start the program in the copy, by a relative path or as \"$RENDEZ_PROGRAM\".");
    } else if (!ending.isEmpty()) {
      progress.println("warning: " + ending + "The profile has what the program did until then.");
    }
    return runs;
  }

  private OptionalInt run(InstrumentedCopy copy, @Nullable Path program, Path data, Recipe recipe)
      throws IOException, ProfilerException {
    if (program == null && recipe.run() == null) {
      throw new ProfilerException(
          "the build made no program, or several. Say what to start with --run.");
    } else if (interrupt.isDone()) {
      throw new ProfilerException("interrupted before the program was started.");
    }
    String shown =
        recipe.run() != null
            ? recipe.run()
            : "./" + copy.home().relativize(requireNonNull(program));
    progress.println(
        "Running "
            + shown
            + " for at most "
            + Durations.format(recipe.seconds())
            + ". Ctrl-C stops it sooner.");
    progress.flush();
    // Standard output is for results, so the program's goes to standard error.
    String script =
        "exec >&2\n" + Objects.requireNonNullElse(recipe.run(), "exec \"$RENDEZ_PROGRAM\"");
    ProcessBuilder command =
        new ProcessBuilder("sh", "-c", script)
            .directory(copy.home().toFile())
            .redirectInput(ProcessBuilder.Redirect.INHERIT)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("RENDEZ_DATA", data.toString());
    command.environment().put("RENDEZ_PROGRAM", program == null ? "" : program.toString());
    return Execution.run(command, recipe.seconds(), interrupt);
  }

  @Override
  public void close() throws IOException {
    try {
      TreeCopy.delete(scratch);
    } finally {
      progress.flush();
      closed.complete(true);
      try {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      } catch (IllegalStateException shuttingDown) {
        // The hook has run, and has just been let go.
      }
    }
  }
}
