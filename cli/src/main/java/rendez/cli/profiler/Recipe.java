package rendez.cli.profiler;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to build and run a program.
 *
 * @param build a shell command in place of gprbuild or gnatmake
 * @param switches more for the compiler
 * @param run a shell command in place of the bare program
 * @param seconds when to stop it
 */
public record Recipe(
    @Nullable String build,
    List<String> switches,
    Map<String, String> scenario,
    Map<String, String> defines,
    @Nullable String run,
    double seconds) {}
