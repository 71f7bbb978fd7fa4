with Ada.Numerics.Discrete_Random;
with Layout;     use Layout;
with Signalling; use Signalling;

--  Trains ask a planner for routes, and the planner asks the interlocking, as do the trains.
procedure Main is
   Train_Count : constant := 5;

   package Destinations is new Ada.Numerics.Discrete_Random (Section);

   function Running_Time (From, To : Section) return Duration is
     (0.002 + Duration (abs (To - From)) / 35_000);

   task type Train;

   task body Train is
      Timetable : Destinations.Generator;
      Here      : Section := 0;
      Goal      : Section;
      Granted   : Boolean;
   begin
      Destinations.Reset (Timetable);
      loop
         Goal := Destinations.Random (Timetable);
         Planner.Request (Here, Goal, Granted);
         delay Running_Time (Here, Goal);
         if Granted then
            Interlocking.Release (Here);
            Here := Goal;
         end if;
      end loop;
   end Train;

   Trains : array (1 .. Train_Count) of Train;
begin
   null;
end Main;
