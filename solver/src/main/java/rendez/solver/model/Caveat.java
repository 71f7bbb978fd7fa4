package rendez.solver.model;

import java.util.Locale;

/** Something that a capacity, or a delay at some load, assumes. */
public enum Caveat {
  GUARD("Guards and barriers are taken as open. Waiting for one can hold callers much longer."),
  ORDER("Entries are accepted in a fixed order. Waiting for one's turn is left out."),
  CALLS("It calls other servers. More load means longer waits there, which are left out."),
  PROCESSOR("Its processor may be shared, and may fill up before it does."),
  OWN_WORK("What it does after a time-out or in an else part is left out."),
  PERIOD("It waits for its next period after a call, which limits its rate."),
  STATE("Its time depends on values that change as the program runs, and is a guess."),
  OVERLAP("Calls are taken one at a time, though several can be served at once."),
  OTHER_LOAD("The load includes its server's other calls, taken as random and served in turn."),
  EVEN_MIX("It has no calls now, so each entry is taken to be called as often."),
  SPREAD("Calls are taken to be spread evenly, but for those that name one instance."),
  ON_DEMAND("Instances are made without bound, so the capacity is that of one.");

  private final String meaning;

  Caveat(String meaning) {
    this.meaning = meaning;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String meaning() {
    return meaning;
  }
}
