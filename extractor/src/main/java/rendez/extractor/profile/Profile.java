package rendez.extractor.profile;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Policies;

/**
 * What one or more runs of an instrumented program measured. It names no file and no line.
 *
 * @param seconds how long the runs took together
 * @param cores how many the program could use; 0 if that is not known
 * @param slices those of Linux's ordinary scheduler, if the program ran under that
 * @param overhead the share of the program's processor time that the probes took. It has been taken
 *     out of {@code times}.
 * @param conditions how often each was tested, and how often it held
 * @param loops how often each was entered, and how many rounds it began
 */
public record Profile(
    double seconds,
    int cores,
    Policies.@Nullable Slices slices,
    double overhead,
    List<Site<Reading.Timing>> times,
    List<Site<Reading.Tally>> conditions,
    List<Site<Reading.Tally>> loops,
    List<Site<Reading.Blocking>> calls,
    List<Population> tasks) {

  /** One construct, with a sample for each kind of task that ran it. */
  public record Site<R extends Reading<R>>(Signature at, List<Sample<R>> samples) {}

  /** What some tasks did at one site. */
  public record Sample<R extends Reading<R>>(Runner runner, R reading) {}

  /** The most tasks of one kind that existed at one time. */
  public record Population(Runner runner, int instances) {}

  /**
   * A kind of task.
   *
   * @param body the full name of its task body; nothing for the environment task
   * @param object the simple name of its object in lower case; nothing if that is not known
   */
  public record Runner(String body, String object) implements Comparable<Runner> {
    public static final Runner ENVIRONMENT = new Runner("", "");

    @Override
    public int compareTo(Runner other) {
      return Comparator.comparing(Runner::body).thenComparing(Runner::object).compare(this, other);
    }
  }

  /** A profile, and the name of its file for messages. */
  public record Named(String name, Profile profile) {}
}
