package rendez.extractor.ada;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Actor;
import rendez.solver.model.Policies;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;

/** Each tasking construct of RM 9 becomes the steps that mean the same. */
class TaskingTest {
  /** RM 4.6(33). */
  @ParameterizedTest
  @CsvSource({"2.4, 12", "2.5, 13", "-2.4, 8", "-2.5, 7", "-2.6, 7", "-0.4, 10"})
  void aRealIsRoundedToTheNearestInteger(String real, int seconds) throws Exception {
    Extracted extracted =
        Extracted.from(
            "procedure Main is X : constant Float := %s; begin delay Duration (10 + Integer (X)); end;"
                .formatted(real));

    assertThat(extracted.body("Main")).endsWith("sleep " + seconds);
  }

  /** RM 4.5.2(27): the tested expression is evaluated once. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "if P.F in 1 .. 3 | 7 then delay 1.0; end if;",
        "if P.Pair.N not in 1 .. 3 then delay 1.0; end if;",
        "if P.Name in \"a\" | \"b\" then delay 1.0; end if;",
        "delay Duration (abs P.F);",
        "X := abs P.F;",
        "X := Integer (Float'Floor (Float (P.F)));"
      })
  void aCallInAnOperandIsMadeOnce(String statement) throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            procedure Main is
               type R is record N : Integer; end record;
               protected P is
                  function F return Integer; function Pair return R; function Name return String;
               end;
               protected body P is
                  function F return Integer is (2);
                  function Pair return R is (N => 2);
                  function Name return String is ("a");
               end;
               X : Integer;
            begin %s end;
            """
                .formatted(statement));

    assertThat(extracted.body("Main")).containsOnlyOnce("call P.");
  }

  @Test
  void everyFormOfSelect() throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            procedure Main is
               task S is entry A; entry B; entry Level (1 .. 3); end S;
               task body S is
               begin
                  select when B'Count = 0 => accept A do accept Level (3); end A; or delay 0.5; end select;
                  select accept B; delay 0.1; else delay 0.2; end select;
                  select accept B; or terminate; end select;
               end S;
            begin
               select S.A; delay 1.0; or delay 0.25; delay 2.0; end select;
               select S.Level (2); else abort S; end select;
               select delay 3.0; then abort S.B; end select;
               select S.B; delay 4.0; then abort delay 5.0; end select;
            end;
            """);
    assertThat(extracted.body("S"))
        .isEqualTo(
            "select {when (B'Count equal 0) accept A {accept Level[2]} | sleep 0.5}; "
                + "select {accept B; sleep 0.1 | else; sleep 0.2}; select {accept B | terminate}");
    assertThat(extracted.body("Main"))
        .isEqualTo(
            "spawn S; call S.A {sleep 1} or 0.25 {sleep 2}; call S.Level[1] or else {abort S}; "
                + "select sleep 3 then abort {call S.B}; select call S.B {sleep 4} then abort {sleep 5}");
  }

  @Test
  void barriersRequeuesAndHelperFunctions() throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            procedure Main is
               protected Pool is
                  entry Take (N : Natural);
                  procedure Give;
               private
                  entry Wait (N : Natural);
                  Free : Natural := 2;
                  Statistics : Natural := 0;
               end Pool;
               protected body Pool is
                  function Empty return Boolean is (Free = 0);
                  entry Take (N : Natural) when not Empty is
                  begin
                     if N > Free then requeue Wait; end if;
                     Statistics := Statistics + 1;
                  end Take;
                  entry Wait (N : Natural) when Take'Count = 0 is begin null; end Wait;
                  procedure Give is begin Free := Free + 1; end Give;
               end Pool;
            begin
               Pool.Take (1); Pool.Take (3);
            end;
            """);
    assertThat(extracted.body("Pool"))
        .isEqualTo(
            "Take when ((Pool.Free equal 0) equal 0) {if (Pool.Free less Pool.Take.N) {requeue Pool.Wait}}; "
                + "Give {Pool.Free := (Pool.Free add 1)}; Wait when (Take'Count equal 0)");
  }

  @Test
  void periodsComeFromConstantsInOtherPackages() throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            with Ada.Real_Time; use Ada.Real_Time;
            package Config is Hertz : constant := 50; Cycle : constant Time_Span := Seconds (1) / Hertz; end;
            with Ada.Real_Time, Ada.Calendar, Config;
            procedure Main is
               task type Loop_Task (Ms : Positive);
               task body Loop_Task is
                  use Ada.Real_Time;
                  Next : Time := Clock;
               begin
                  loop Next := Next + Milliseconds (Ms); delay until Next; end loop;
               end;
               Fast : Loop_Task (5);
               use type Ada.Real_Time.Time, Ada.Calendar.Time;
               Next : Ada.Real_Time.Time := Ada.Real_Time.Clock;
            begin
               delay until Ada.Calendar.Clock + 0.75;
               loop delay until Next; Next := Next + Config.Cycle; end loop;
            end;
            """);
    assertThat(extracted.body("Fast")).contains("sleep every 0.005");
    assertThat(extracted.body("Main")).contains("sleep 0.75; loop {sleep every 0.02");
    assertThat(extracted.diagnostics()).isEmpty();
  }

  @Test
  void arraysRecordsAndAllocatorsGiveTheirCounts() throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            procedure Main is
               task type T; task body T is begin null; end;
               type Side is (Left, Right);
               type Pair is array (Side) of T;
               type Rig (N : Positive) is record Both : Pair; end record;
               Grid : array (1 .. 2, Side) of T;
               Rigs : array (0 .. 2) of Rig (1);
               Pool : array (1 .. 5) of access T;
               One : access T := new T;
            begin
               for P of Pool loop P := new T; end loop;
               loop One := new T; delay 1.0; end loop;
            end;
            """);
    assertThat(extracted.actors())
        .containsExactly("Grid*4", "Rigs.Both*6", "One.all", "P.all*5", "One.all#2*256");
    assertThat(extracted.actor("One.all#2").instances().onDemand()).isTrue();
    assertThat(extracted.actor("Grid").type()).isEqualTo("Main.T");
  }

  @Test
  void aPartnerPassedAtStartUpIsFollowed() throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            procedure Main is
               task type Server is entry Ask; end;
               task body Server is begin loop accept Ask; end loop; end;
               type Link is access Server;
               task type Client is entry Start (To : Link); end;
               task body Client is
                  Mine : Link;
               begin
                  accept Start (To : Link) do Mine := To; end;
                  loop Mine.Ask; end loop;
               end;
               North : Link := new Server;
               South : Link := new Server;
               A, B : Client;
            begin
               A.Start (South); B.Start (North);
            end;
            """);
    assertThat(extracted.calls()).contains("10 A>South.all.Ask", "10 B>North.all.Ask").hasSize(4);
  }

  @Test
  void anIndexIntoAnArrayOfTasksIsKept() throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            procedure Main is
               task type Fork is entry Take; end;
               task body Fork is begin loop accept Take; end loop; end;
               Forks : array (1 .. 5) of Fork;
               task type Diner (Seat : Positive);
               task body Diner is begin Forks (Seat mod 5 + 1).Take; end;
               D : Diner (3);
            begin null; end;
            """);
    assertThat(extracted.body("D")).isEqualTo("call Forks[3].Take");
  }

  @Test
  void prioritiesProcessorsAndPolicies() throws Exception {
    Program program =
        Extracted.from(
                """
                pragma Profile (Ravenscar);
                pragma Queuing_Policy (Priority_Queuing);
                with System;
                procedure Main is
                   pragma Priority (7);
                   task type T (P : System.Priority) with Priority => P, CPU => 2;
                   task body T is begin null; end;
                   High : T (System.Priority'Last - 1);
                   task Plain; task body Plain is begin null; end;
                begin null; end;
                """)
            .program();
    assertThat(program.actors())
        .map(
            actor ->
                Fold.valueOf(((Actor.Task) actor).priority())
                    + " "
                    + ((Actor.Task) actor).processor())
        .containsExactly("7.0 null", "96.0 CPU 2", "7.0 null");
    assertThat(program.processors())
        .containsExactly(new Processor("CPU 2", 1, Scheduling.PREEMPTIVE));
    assertThat(program.policies())
        .isEqualTo(new Policies(Scheduling.PREEMPTIVE, true, Policies.Locking.CEILING));
  }

  @Test
  void aSuspensionObjectIsCalledAtTheUsersLine() throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
            procedure Main is
               Go : Suspension_Object;
            begin
               Set_True (Go);
               Suspend_Until_True (Go);
               Set_True (Go);
            end;
            """);
    assertThat(extracted.calls())
        .containsExactly(
            "5 Main>Go.Set_True", "6 Main>Go.Suspend_Until_True", "7 Main>Go.Set_True");
  }

  @Test
  void aScopeLockIsReleasedOnEveryWayOut() throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            with Ada.Finalization;
            procedure Main is
               protected M is procedure Seize; procedure Release; end;
               protected body M is procedure Seize is null; procedure Release is null; end;
               package Locks is
                  type Guard is new Ada.Finalization.Limited_Controlled with null record;
                  procedure Initialize (G : in out Guard);
                  procedure Finalize (G : in out Guard);
               end Locks;
               package body Locks is
                  procedure Initialize (G : in out Guard) is begin M.Seize; end;
                  procedure Finalize (G : in out Guard) is begin M.Release; end;
               end Locks;
               function Done return Boolean with Import;
            begin
               loop
                  declare G : Locks.Guard; begin
                     exit when Done;  -- rendez: probability 0.1
                     delay 1.0;
                  end;
               end loop;
            end;
            """);
    assertThat(extracted.body("Main"))
        .isEqualTo("loop {call M.Seize; if p0.1 {call M.Release; leave}; sleep 1; call M.Release}");
  }

  @Test
  void aCallInASubprogramThatNothingCallsIsReported() throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            package P is protected Lock is procedure Touch; end; procedure Unused; end;
            package body P is
               protected body Lock is procedure Touch is null; end;
               procedure Helper is begin Lock.Touch; end;
               procedure Unused is begin Helper; end;
            end;
            with P; procedure Main is begin delay 1.0; end;
            """);
    assertThat(extracted.calls()).isEmpty();
    assertThat(extracted.diagnostics()).containsExactly("4 unreached-call");
  }

  @Test
  void aLibraryGetsOneObjectOfEachOutermostTypeWithTasks() throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            package Lib is
               task type Writer is entry Write; end;
               type Log is limited record Back : Writer; end record;
               procedure Put (L : in out Log);
            end Lib;
            package body Lib is
               task body Writer is begin loop accept Write; end loop; end;
               procedure Put (L : in out Log) is begin L.Back.Write; end;
            end Lib;
            """);
    assertThat(extracted.actors()).containsExactly("Lib.Log.Back");
    assertThat(extracted.calls()).containsExactly("8 Environment>Lib.Log.Back.Write");
    assertThat(extracted.diagnostics()).containsExactly("no-main");
  }
}
