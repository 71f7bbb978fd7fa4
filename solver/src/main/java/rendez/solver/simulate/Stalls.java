package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Span;

/** Finds the calls of a run that will never return, and who waits for whom. */
final class Stalls {
  /** A chain of waits is told this far. */
  private static final int LONGEST_TOLD = 6;

  /**
   * A call that never returns.
   *
   * @param site its row; negative for a process that waits for input
   * @param span where to tell of it
   */
  record Stall(int site, @Nullable Span span, boolean deadlock, boolean guessed, String story) {}

  private final Run run;
  private final Map<Activity, Request> stuck = new LinkedHashMap<>();
  private final Map<String, List<Activity>> stuckByActor = new HashMap<>();
  private final Map<String, Boolean> allStuck = new HashMap<>();
  private final Map<String, List<Integer>> rowsByServer = new HashMap<>();
  private final Map<List<Integer>, Boolean> verdicts = new HashMap<>();

  /** Looks at the calls that have been waiting since {@code since} or before. */
  private Stalls(Run run, double since) {
    this.run = run;
    for (Activity task : run.alive) {
      Request request =
          task.state == Activity.State.LOCKING
              ? ((ProtectedServer.Action) requireNonNull(task.frames)).incoming
              : task.state == Activity.State.CALLING ? task.call : null;
      boolean waits = request != null && request.start <= since && !request.onLink && task.slot < 0;
      if (request != null && waits) {
        stuck.put(task, request);
        stuckByActor.computeIfAbsent(task.code.actor.name(), unused -> new ArrayList<>()).add(task);
      }
      allStuck.merge(task.code.actor.name(), waits, Boolean::logicalAnd);
    }
    for (int row = 0; !stuck.isEmpty() && row < run.image.sites.size(); row++) {
      CallSite site = run.image.sites.get(row);
      if (run.image.actor(site.caller()).actor instanceof Actor.Task) {
        rowsByServer.computeIfAbsent(site.server(), unused -> new ArrayList<>()).add(row);
      }
    }
  }

  /** The stalls of a run that is {@code over}, or those that have lasted most of one. */
  static List<Stall> in(Run run, boolean over) {
    return run.image.channels.processes > 0
        ? new ProcessStalls(run, over).find()
        : new Stalls(run, over ? run.now : run.now / 8).find();
  }

  /** One stall for each call statement. */
  private List<Stall> find() {
    Map<Integer, Stall> bySite = new LinkedHashMap<>();
    stuck.forEach(
        (task, request) -> bySite.computeIfAbsent(request.site, site -> follow(task, site)));
    return List.copyOf(bySite.values());
  }

  private Stall follow(Activity first, int site) {
    Span span = run.image.sites.get(site).span();
    List<String> story = new ArrayList<>();
    Set<Activity> seen = new HashSet<>();
    Activity task = first;
    Request request = requireNonNull(stuck.get(first));
    while (seen.add(task)) {
      story.add(describe(task, request));
      Activity holder = holderOf(request);
      Request onward = holder == null ? null : stuck.get(holder);
      if (holder == null || onward == null) {
        story.add(obstacle(request, holder));
        Activity helper = stuckHelper(request, seen);
        if (helper == null) {
          return new Stall(site, span, needsOnlyStuckTasks(request), run.guessed, tell(story));
        }
        holder = helper;
        onward = requireNonNull(stuck.get(helper));
      }
      task = holder;
      request = onward;
    }
    return new Stall(site, span, true, run.guessed, tell(story));
  }

  /** The task that must move before a call can: its server, or whoever holds the lock. */
  private @Nullable Activity holderOf(Request request) {
    if (request.server instanceof TaskServer server) {
      return server.owner;
    }
    for (Activity task : request.state == Request.State.QUEUED ? List.<Activity>of() : run.alive) {
      Frame top =
          task.state == Activity.State.LOCKING ? requireNonNull(task.frames).outer : task.frames;
      for (Frame frame = top; frame != null; frame = frame.outer) {
        if (frame instanceof ProtectedServer.Action action && action.server == request.server) {
          return task;
        }
      }
    }
    return null;
  }

  /** The rows that call the same server as {@code request}, on the same entry or on another. */
  private IntStream rows(Request request, boolean sameEntry) {
    Actor server = request.server.code.actor;
    String entry = server.entries().get(request.entry).name();
    return rowsByServer.getOrDefault(server.name(), List.of()).stream()
        .mapToInt(row -> row)
        .filter(row -> run.image.sites.get(row).entry().equals(entry) == sameEntry);
  }

  private boolean isStuck(int row) {
    return allStuck.getOrDefault(run.image.sites.get(row).caller(), false);
  }

  /**
   * Whether a call waits for tasks that are stuck themselves. It does if no other task could help,
   * or if those tasks hold what it wants: they have taken a little more than they have given back.
   */
  private boolean needsOnlyStuckTasks(Request request) {
    return verdicts.computeIfAbsent(
        List.of(request.server.code.index, request.entry), unused -> judge(request));
  }

  private boolean judge(Request request) {
    if (rows(request, false).noneMatch(this::isStuck)) {
      return false;
    }
    long held =
        rows(request, true).filter(this::isStuck).mapToLong(row -> run.completed[row]).sum()
            - rows(request, false).filter(this::isStuck).mapToLong(row -> run.completed[row]).sum();
    return rows(request, false).allMatch(this::isStuck) || (held > 0 && held <= stuck.size());
  }

  /** The next task to tell of, if all that could help a call are stuck themselves. */
  private @Nullable Activity stuckHelper(Request request, Set<Activity> told) {
    if (told.size() >= LONGEST_TOLD || !needsOnlyStuckTasks(request)) {
      return null;
    }
    return rows(request, false)
        .mapToObj(row -> stuckByActor.getOrDefault(run.image.sites.get(row).caller(), List.of()))
        .flatMap(tasks -> tasks.stream().limit(LONGEST_TOLD))
        .filter(task -> !told.contains(task))
        .findFirst()
        .orElse(null);
  }

  private String describe(Activity task, Request request) {
    Span span = run.image.sites.get(request.site).span();
    return task.home.name()
        + " waits"
        + (span == null ? "" : " at " + span.location())
        + " for "
        + request.server.code.actor.entries().get(request.entry).name()
        + " of "
        + request.server.name();
  }

  private static String obstacle(Request request, @Nullable Activity server) {
    if (request.server instanceof ProtectedServer) {
      return request.state == Request.State.QUEUED
          ? ", whose barrier stays closed"
          : ", which stays locked";
    } else if (server == null) {
      return ", which is never started";
    }
    return server.state == Activity.State.ACCEPTING
        ? ", which waits for another call at " + requireNonNull(server.selection).span.location()
        : request.state == Request.State.QUEUED
            ? ", which does not accept it"
            : ", which does not finish it";
  }

  private static String tell(List<String> story) {
    StringBuilder text = new StringBuilder();
    for (String part : story.subList(0, Math.min(story.size(), 2 * LONGEST_TOLD))) {
      text.append(text.length() == 0 || part.startsWith(",") ? "" : "; ").append(part);
    }
    return text + (story.size() > 2 * LONGEST_TOLD ? "; and so on." : ".");
  }
}
