with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions;
with Ada.Numerics.Float_Random;         use Ada.Numerics.Float_Random;
with Ada.Real_Time;                     use Ada.Real_Time;
with Tracks;                            use Tracks;

--  Radars merge sectors of plots into one track table, which a periodic task scans for conflicts.
procedure Main is
   Radar_Count : constant := 4;

   Conflicts : Natural := 0 with Atomic;

   task type Radar;
   task Conflict_Alert;

   task body Radar is
      Echoes : Generator;
      Plots  : Positions (1 .. 1_200);
      Count  : Positive;
   begin
      Reset (Echoes);
      loop
         delay Duration (0.002 + 0.010 * Random (Echoes));
         Count := 200 + Natural (1_000.0 * Random (Echoes));
         for Plot of Plots (1 .. Count) loop
            declare
               Slant   : constant Float := 200.0 * Sqrt (Random (Echoes));
               Bearing : constant Float := 360.0 * Random (Echoes);
            begin
               Plot := (Slant * Sin (Bearing, 360.0), Slant * Cos (Bearing, 360.0));
            end;
         end loop;
         Table.Correlate (Plots (1 .. Count));
      end loop;
   end Radar;

   task body Conflict_Alert is
      Period : constant Time_Span := Milliseconds (10);
      Next   : Time := Clock;
   begin
      loop
         Next := Next + Period;
         delay until Next;
         Conflicts := Table.Close_Pairs (Within => 5.0);
      end loop;
   end Conflict_Alert;

   Radars : array (1 .. Radar_Count) of Radar;
begin
   null;
end Main;
