package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cores that the most urgent tasks share equally, as fine time slices would have it. */
final class SharedCpu extends Cpu {
  private final boolean byPriority;

  /** Most urgent first. */
  private final List<Job> jobs = new ArrayList<>();

  private double advancedTo;

  private final Timer completion =
      new Timer(false) {
        @Override
        void fire() {
          complete();
        }
      };

  private @Nullable Job nextDone;

  private static final class Job {
    final Activity activity;
    final int priority;

    /** The share of a core that it gets. */
    double speed;

    Job(Activity activity, int priority) {
      this.activity = activity;
      this.priority = priority;
    }
  }

  SharedCpu(Run run, int index, int cores, boolean byPriority) {
    super(run, index, cores);
    this.byPriority = byPriority;
  }

  @Override
  void request(Activity activity) {
    advance();
    Job job = new Job(activity, byPriority ? activity.priority : 0);
    int place = jobs.size();
    while (place > 0 && jobs.get(place - 1).priority < job.priority) {
      place--;
    }
    jobs.add(place, job);
    share();
  }

  @Override
  void leave(Activity activity) {
    advance();
    jobs.removeIf(job -> job.activity == activity);
    share();
  }

  @Override
  int busyCores() {
    return Math.min(cores, jobs.size());
  }

  @Override
  double share(Activity activity) {
    for (Job job : jobs) {
      if (job.activity == activity) {
        return job.speed;
      }
    }
    return 0;
  }

  @Override
  double remaining(Activity activity) {
    return activity.demand - (run.now - advancedTo) * share(activity);
  }

  private void complete() {
    Activity done = requireNonNull(nextDone).activity;
    leave(done);
    done.resume(done.next);
  }

  private void advance() {
    settle();
    double elapsed = run.now - advancedTo;
    advancedTo = run.now;
    for (Job job : jobs) {
      job.activity.demand -= elapsed * job.speed;
    }
    run.work += jobs.size() / 4;
  }

  private void share() {
    double soonest = Double.POSITIVE_INFINITY;
    double free = cores;
    int end = 0;
    for (int start = 0; start < jobs.size(); start = end) {
      while (end < jobs.size() && jobs.get(end).priority == jobs.get(start).priority) {
        end++;
      }
      double speed = Math.min(1, free / (end - start));
      free = Math.max(0, free - (end - start));
      for (int i = start; i < end; i++) {
        Job job = jobs.get(i);
        job.speed = speed;
        if (speed > 0 && job.activity.demand / speed < soonest) {
          soonest = job.activity.demand / speed;
          nextDone = job;
        }
      }
    }
    if (jobs.isEmpty()) {
      run.agenda.cancel(completion);
    } else {
      run.agenda.set(completion, run.now + Math.max(0, soonest));
    }
  }
}
