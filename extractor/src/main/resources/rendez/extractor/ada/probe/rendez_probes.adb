pragma Ada_2005;
pragma Style_Checks (Off);
pragma Warnings (Off);
pragma Suppress (All_Checks);

with Ada.Execution_Time;
with Ada.Real_Time;
with Interfaces; use Interfaces;
with Rendez_Data; use Rendez_Data;
with Rendez_Host;

--  A probe may run before this body is elaborated, so every object here starts as static data.

package body Rendez_Probes is
   use Ada.Task_Identification;

   --  A task that was off the processor for less than this did not sleep.
   Least_Gap : constant := 20.0E-6;

   --  A task that took longer than this to start an accept body was waiting for a processor.
   Longest_Wake : constant := 300.0E-6;

   type Cell_Access is access all Cell;

   type Open_Call is record
      Sums               : Cell_Access;
      Segment            : Integer;
      Scope, Kind        : Integer;
      Made_At, Served_At : Real;  --  Served_At is negative until service starts
   end record;

   type Call_Stack is array (1 .. 6) of Open_Call;

   type Task_State is record
      Id        : Task_Id;
      Index     : Natural;
      Segment   : Integer;
      Sums      : Cell_Access;
      Wall, CPU : Real;  --  when the segment started
      Earlier   : Real;  --  when the one before it did
      Stretch   : Real;
      Depth     : Natural;
      Calls     : Call_Stack;
   end record;

   type State_Table is array (0 .. Slots - 1) of aliased Task_State;
   pragma Suppress_Initialization (State_Table);
   type State_Access is access all Task_State;

   Closed  : constant := 0;
   Opening : constant := 1;
   Opened  : constant := 2;
   Saved   : constant := 3;

   States : State_Table;
   Stage  : aliased Unsigned_32 := Closed;
   Data   : Block_Access := null;
   pragma Atomic (Data);
   Origin : Ada.Real_Time.Time;
   pragma Suppress_Initialization (Origin);
   Limit  : Real := Real'Last;

   function Wall_Clock return Real is
      use Ada.Real_Time;
   begin
      return Real (To_Duration (Clock - Origin));
   end Wall_Clock;

   function CPU_Clock return Real is
      use Ada.Execution_Time;
      Whole : Ada.Real_Time.Seconds_Count;
      Part  : Ada.Real_Time.Time_Span;
   begin
      Split (Clock, Whole, Part);
      return Real (Whole) + Real (Ada.Real_Time.To_Duration (Part));
   end CPU_Clock;

   function Find (T : Task_State; Segment : Integer) return Cell_Access is
      Key   : constant Unsigned_32 := 1 + Unsigned_32 (Segment) + 2 * Probes * Unsigned_32 (T.Index);
      Place : Unsigned_32 := Shift_Right (Key * 16#9E37_79B1#, 8);
   begin
      for Attempt in 1 .. 256 loop
         declare
            Sums : Cell renames Data.Sums (Place mod Cells);
         begin
            if Sums.Key = Key or else (Sums.Key = 0 and then Swap (Sums.Key'Access, 0, Key)) then
               return Sums'Unchecked_Access;
            end if;
         end;
         Place := Place + 1;
      end loop;
      Data.Head.Lost := 1;
      return null;
   end Find;

   --  Ends the running segment and starts another, and gives the time at which that happened.
   function Advance (T : access Task_State; Segment : Integer) return Real is
      Wall    : constant Real := Wall_Clock;
      CPU     : constant Real := CPU_Clock;
      Used    : constant Real := CPU - T.CPU;
      Gap     : constant Real := Wall - T.Wall - Used;
      Blocked : Real := 0.0;
      Sums    : constant Cell_Access := T.Sums;
   begin
      if Gap > Least_Gap then
         Blocked := Rendez_Host.Asleep (Gap);
      end if;
      if Sums /= null then
         Sums.Done := Sums.Done + 1.0;
         Sums.Busy := Sums.Busy + Used;
         Sums.Busy_Squared := Sums.Busy_Squared + Used * Used;
         Sums.Blocked := Sums.Blocked + Blocked;
         Sums.Blocked_Squared := Sums.Blocked_Squared + Blocked * Blocked;
         Sums.Before := Sums.Before + T.Stretch;
         Sums.Before_By_Busy := Sums.Before_By_Busy + T.Stretch * Used;
      end if;
      T.Stretch := T.Stretch + Used;
      T.Segment := Segment;
      T.Sums := Find (T.all, Segment);
      T.Earlier := T.Wall;
      T.Wall := Wall;
      T.CPU := CPU;
      Data.Tasks (T.Index).Last_Seen := Wall;
      if T.Sums /= null then
         T.Sums.Started := T.Sums.Started + 1.0;
      end if;
      if Wall > Limit and then Swap (Stage'Access, Opened, Saved) then
         Save;
      end if;

      --  The calibrated cost covers neither asking the system nor touching a new page.
      if Gap > Least_Gap or else (T.Sums /= null and then T.Sums.Started = 1.0) then
         T.Wall := Wall_Clock;
         T.CPU := CPU_Clock;
      end if;
      return Wall;
   end Advance;

   --  The cost of a probe is the least mean of a few batches of them, in segment 0, which is nobody's.
   procedure Calibrate is
      Batch : constant := 32;
      Least : Real := Real'Last;
      Start : Real;
   begin
      for Round in 1 .. 8 loop
         Start := CPU_Clock;
         for Probe in 1 .. Batch loop
            Mark (0, 0, Plain);
         end loop;
         Least := Real'Min (Least, (CPU_Clock - Start) / Real (Batch + 1));
      end loop;
      Data.Head.Probe_Cost := Least;
   end Calibrate;

   --  Opens the block unless that has been done, and tells whether this call did it.
   function Open return Boolean is
      Fresh : Block_Access;
   begin
      if not Swap (Stage'Access, Closed, Opening) then
         for Attempt in 1 .. 10_000 loop
            exit when not Swap (Stage'Access, Opening, Opening);
            Rendez_Host.Pause;
         end loop;
         return False;
      end if;
      Fresh := Rendez_Host.Open;
      if Fresh /= null then
         Fresh.Head := (Magic, Layout, Slots, Cells, 0, 0, 0.0, 0.0, 0, 0, 0.0, 0.0);
         Rendez_Host.Describe (Fresh.Head);
      end if;
      if Rendez_Host.Needs_Saving then
         Limit := Window;
      end if;
      Origin := Ada.Real_Time.Clock;
      Data := Fresh;
      return Swap (Stage'Access, Opening, Opened) and then Fresh /= null;
   end Open;

   --  The name of the running task, without the address that GNAT ends it with.
   function Own_Name return Task_Name is
      Full : constant String := Image (Current_Task);
      Last : Natural := Full'Last;
      Name : Task_Name := (others => ' ');
   begin
      while Last >= Full'First and then Full (Last) /= '_' loop
         Last := Last - 1;
      end loop;
      for I in 1 .. Integer'Min (Name'Length, Last - Full'First) loop
         Name (I) := Full (Full'First + I - 1);
      end loop;
      return Name;
   end Own_Name;

   --  Gives the running task the slot of an ended task of the same name, or else a new one.
   function Claim (Task_Body : Integer) return Integer is
      Name : constant Task_Name := Own_Name;
   begin
      --  A task that had this identity has ended, though perhaps past no probe.
      for Index in States'Range loop
         exit when Data.Tasks (Index).State = Unused;
         if States (Index).Id = Current_Task then
            States (Index).Id := Null_Task_Id;
            Data.Tasks (Index).State := Idle;
         end if;
      end loop;
      for Index in States'Range loop
         declare
            Own : Slot renames Data.Tasks (Index);
         begin
            if (Own.Task_Body = Unsigned_32 (Task_Body)
                and then Own.Name = Name
                and then Swap (Own.State'Access, Idle, Busy))
              or else (Own.State = Unused and then Swap (Own.State'Access, Unused, Busy))
            then
               Own.Task_Body := Unsigned_32 (Task_Body);
               Own.Name := Name;
               return Index;
            end if;
         end;
      end loop;
      Data.Head.Lost := 1;
      return -1;
   end Claim;

   function Register (Task_Body : Integer) return State_Access is
      First : constant Boolean := Data = null and then Open;
      Index : Integer := -1;
      T     : State_Access;
   begin
      if Data /= null and then Data.Head.Lost = 0 then
         Index := Claim (Task_Body);
      end if;
      if Index < 0 then
         return null;
      end if;
      Rendez_Host.Set_Slot (Index);
      T := States (Index)'Access;
      T.Id := Current_Task;
      T.Index := Index;
      T.Segment := 0;
      T.Sums := null;
      T.Stretch := 0.0;
      T.Depth := 0;
      T.Wall := Wall_Clock;
      T.CPU := CPU_Clock;
      if First then
         Calibrate;
      end if;
      return T;
   end Register;

   function Self return State_Access is
      Index : constant Integer := Rendez_Host.Slot;
   begin
      if Index < 0 then
         return Register (0);
      elsif States (Index).Id /= Current_Task then
         return null;  --  it is past the end of its body, and has given up its slot
      end if;
      return States (Index)'Access;
   end Self;

   procedure Complete (Call : Open_Call; Now : Real) is
   begin
      if Call.Sums /= null then
         Call.Sums.Calls := Call.Sums.Calls + 1.0;
         Call.Sums.Call_Time := Call.Sums.Call_Time + (Now - Call.Made_At);
         if Call.Served_At >= 0.0 then
            Call.Sums.Served := Call.Sums.Served + 1.0;
            Call.Sums.Service := Call.Sums.Service + (Now - Call.Served_At);
         end if;
      end if;
   end Complete;

   --  A call is over at the next probe of the body that made it. If that is the first probe of the
   --  body, the call was left by a return or an exception, at a time that is not known.
   procedure End_Call (T : access Task_State; Scope : Integer; Now : Real; Known : Boolean) is
   begin
      for Depth in reverse 1 .. T.Depth loop
         if T.Calls (Depth).Scope = Scope then
            if Known then
               Complete (T.Calls (Depth), Now);
            end if;
            T.Depth := Depth - 1;
            return;
         end if;
      end loop;
   end End_Call;

   procedure Start_Service (Caller : access Task_State; Now : Real) is
      Depth : constant Natural := Caller.Depth;
   begin
      if Depth > 0 and then Caller.Calls (Depth).Served_At < 0.0 then
         Caller.Calls (Depth).Served_At := Now;
      end if;
   end Start_Service;

   --  Whether the statement with this segment is waiting for a protected function.
   function Awaits_Function (T : access Task_State; Segment : Integer) return Boolean is
   begin
      return T.Depth > 0
        and then T.Calls (T.Depth).Kind = Call_In_Expression
        and then T.Calls (T.Depth).Segment = Segment;
   end Awaits_Function;

   function Step (Probe, Scope, Kind : Integer) return Integer is
      T    : State_Access;
      Back : Integer;
      Now  : Real;
   begin
      if Kind = Task_Body then
         T := Register (Probe);
      else
         T := Self;
      end if;
      if T = null then
         return 0;
      end if;
      Back := T.Segment;
      Now := Advance (T, 2 * Probe);
      End_Call (T, Scope, Now, Known => Probe /= Scope);
      if Kind /= Plain then
         T.Stretch := 0.0;
      end if;
      if Kind = Call_Statement or else Kind = Call_In_Expression then
         T.Depth := Natural'Min (T.Depth + 1, T.Calls'Last);
         T.Calls (T.Depth) := (T.Sums, T.Segment, Scope, Kind, T.Wall, -1.0);
      elsif Kind = Protected_Procedure
        or else (Kind = Protected_Function and then Awaits_Function (T, Back))
      then
         Start_Service (T, Now);
      end if;
      return Back;
   end Step;

   procedure Mark (Probe, Scope, Kind : Integer) is
      Back : constant Integer := Step (Probe, Scope, Kind);
   begin
      null;
   end Mark;

   procedure Leave (Back, Scope, Kind : Integer) is
      T   : constant State_Access := Self;
      Now : Real;
   begin
      if T = null then
         return;
      end if;
      Now := Advance (T, Back / 2 * 2 + 1);
      End_Call (T, Scope, Now, Known => True);
      if Kind /= Plain then
         T.Stretch := 0.0;
      end if;
      if Kind = Protected_Function and then Awaits_Function (T, Back) then
         Complete (T.Calls (T.Depth), Now);
         T.Depth := T.Depth - 1;
      elsif Kind = Task_Body then
         T.Id := Null_Task_Id;
         if not Swap (Data.Tasks (T.Index).State'Access, Busy, Idle) then
            Data.Head.Lost := 1;
         end if;
      end if;
   end Leave;

   procedure Count (Probe : Integer) is
      T    : constant State_Access := Self;
      Sums : Cell_Access := null;
   begin
      if T /= null then
         Sums := Find (T.all, 2 * Probe);
      end if;
      if Sums /= null then
         Sums.Started := Sums.Started + 1.0;
      end if;
   end Count;

   --  Tasks may overwrite each other's sums here now and then, which leaves the mean as it is.
   procedure Note_Wake (Server, Caller : Task_State) is
      Made_At : constant Real := Caller.Calls (Natural'Max (1, Caller.Depth)).Made_At;
   begin
      if Caller.Depth > 0
        and then Made_At > Server.Earlier
        and then Server.Wall - Made_At < Longest_Wake
      then
         Data.Head.Wakes := Data.Head.Wakes + 1;
         Data.Head.Wake_Time := Data.Head.Wake_Time + (Server.Wall - Made_At);
      end if;
   end Note_Wake;

   procedure Serve (Caller : Task_Id; Accepts : Boolean) is
      T : constant State_Access := Self;
   begin
      if T = null then
         return;
      end if;
      for Index in States'Range loop
         exit when Data.Tasks (Index).State = Unused;
         if States (Index).Id = Caller then
            if Accepts then
               Note_Wake (T.all, States (Index));
            end if;
            Start_Service (States (Index)'Access, T.Wall);
            return;
         end if;
      end loop;
   end Serve;

   procedure Save is
   begin
      if Data /= null then
         Rendez_Host.Save (Data.all);
      end if;
   end Save;

end Rendez_Probes;
