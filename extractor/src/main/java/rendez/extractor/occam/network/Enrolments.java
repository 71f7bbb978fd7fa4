package rendez.extractor.occam.network;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/**
 * Works out which processes each barrier waits for. Most processes run once, and count from the
 * start until they end. One that hands a barrier to one PAR after another, or also uses it itself,
 * is a lender: it counts as one, each of its PARs counts in its place, and the last process of that
 * PAR to end gives the place back instead of resigning.
 */
final class Enrolments {
  /** One instance of a row, as it concerns one barrier. */
  record Member(Row row, int instance, int barrier) {
    Member parent() {
      Row parent = requireNonNull(row.parent());
      return new Member(parent, row.origin(instance, parent), barrier);
    }
  }

  /**
   * The PAR that starts a row.
   *
   * @param once whether it is sure to run, and only once, each time that its own process does
   */
  private record Par(String label, boolean once) {}

  /** A lender's place, as one of its PARs has it. */
  record Loan(Member lender, String par) {}

  private final Sketch sketch;
  private final Map<String, Par> parOfRow = new HashMap<>();
  private final Map<Integer, Integer> atStart = new HashMap<>();

  /** The loan under which each member is enrolled; none if it counts from the start. */
  private final Map<Member, Optional<Loan>> members = new LinkedHashMap<>();

  private final Map<Loan, Integer> borrowers = new LinkedHashMap<>();

  private Enrolments(Sketch sketch) {
    this.sketch = sketch;
  }

  /** Adds the steps that enrol and resign, and gives the count of each barrier at the start. */
  static Map<Integer, Integer> add(Sketch sketch) {
    Enrolments enrolments = new Enrolments(sketch);
    Set<Member> users = enrolments.users();
    if (!users.isEmpty()) {
      sketch.rows.forEach(row -> enrolments.findPars(row.body(), true));
      Set<Member> lenders = enrolments.lenders(users);
      Stream.concat(users.stream(), lenders.stream())
          .distinct()
          .forEach(member -> enrolments.enrol(member, lenders));
      new EnrolmentSteps(sketch, enrolments.members, enrolments.borrowers).write();
    }
    return enrolments.atStart;
  }

  private Set<Member> users() {
    Set<Member> users = new LinkedHashSet<>();
    for (Use use : sketch.uses.values()) {
      if (use.kind == Use.Kind.SYNC || use.kind == Use.Kind.RESIGN) {
        use.numbers.forEach(
            (instance, numbers) ->
                numbers.stream()
                    .map(sketch.channels()::identity)
                    .forEach(barrier -> users.add(new Member(use.row(), instance, barrier))));
      }
    }
    return users;
  }

  private void findPars(List<Step> body, boolean once) {
    Memory memory = sketch.memory();
    for (Step step : body) {
      if (step instanceof Step.Spawn spawn) {
        parOfRow.put(spawn.task(), new Par(spawn.master(), once));
      }
      boolean settled =
          step instanceof Step.Master
              || (step instanceof Step.Branch branch
                  && branch.arms().stream().allMatch(arm -> memory.isSettled(arm.condition())));
      findPars(Steps.children(step), once && settled);
    }
  }

  /** Null for the top process and for a forked one, whose parent goes on beside it. */
  private @Nullable Par parOf(Member member) {
    return member.row().start() == Row.Start.TOGETHER ? parOfRow.get(member.row().name()) : null;
  }

  private Set<Member> lenders(Set<Member> users) {
    Set<Member> lenders = new LinkedHashSet<>();
    Map<Member, Par> firstPars = new HashMap<>();
    for (Member user : users) {
      Member member = user;
      for (Par par = parOf(member); par != null; par = parOf(member)) {
        member = member.parent();
        firstPars.putIfAbsent(member, par);
        if (!par.once() || !par.equals(firstPars.get(member)) || users.contains(member)) {
          lenders.add(member);
        }
      }
    }
    return lenders;
  }

  private void enrol(Member member, Set<Member> lenders) {
    Member above = member;
    for (Par par = parOf(above); par != null; par = parOf(above)) {
      above = above.parent();
      if (lenders.contains(above)) {
        Loan loan = new Loan(above, par.label());
        members.put(member, Optional.of(loan));
        borrowers.merge(loan, 1, Integer::sum);
        return;
      }
    }
    members.put(member, Optional.empty());
    atStart.merge(member.barrier(), 1, Integer::sum);
  }
}
