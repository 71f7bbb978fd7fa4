pragma Ada_2005;
pragma Style_Checks (Off);
pragma Warnings (Off);

with Ada.Task_Identification;

--  Records where each task spends its time. An instrumented body imports these subprograms by
--  their link names, so that it depends on no new unit. Only the main subprogram names this one.
--
--  A probe ends one segment of its task's run and starts the next. Scope is the number of the
--  first probe of the body that holds it.

package Rendez_Probes is

   --  What a segment starts with. ProbeKind, in rendez, has the same numbers.
   Plain               : constant := 0;
   Tasking             : constant := 1;
   Call_Statement      : constant := 2;
   Call_In_Expression  : constant := 3;
   Protected_Procedure : constant := 4;
   Protected_Function  : constant := 5;
   Task_Body           : constant := 6;

   --  Starts a segment, and returns the one that it has ended.
   function Step (Probe, Scope, Kind : Integer) return Integer;
   pragma Export (Ada, Step, "rendez_step");

   procedure Mark (Probe, Scope, Kind : Integer);
   pragma Export (Ada, Mark, "rendez_mark");

   --  Ends a body, and goes on with the statement that called it.
   procedure Leave (Back, Scope, Kind : Integer);
   pragma Export (Ada, Leave, "rendez_leave");

   --  Counts a branch or a round, and reads no clock.
   procedure Count (Probe : Integer);
   pragma Export (Ada, Count, "rendez_count");

   --  Says that the last probe was the start of the service of a call, by an accept statement
   --  or else by an entry body.
   procedure Serve (Caller : Ada.Task_Identification.Task_Id; Accepts : Boolean);
   pragma Export (Ada, Serve, "rendez_serve");

   --  Hands over what has been recorded, where that does not happen by itself.
   procedure Save;

end Rendez_Probes;
