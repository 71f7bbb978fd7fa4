--  Ends after 0.814 s: 0.3 s of spans, a tenth of pi, and up to 0.2 s past a reading of the clock.
with Ada.Calendar;
with Ada.Numerics;
with Ada.Real_Time; use Ada.Real_Time;

procedure Pacing is
   Start : Time := Clock;
   Whole : Seconds_Count;
   Part  : Time_Span;
   Mark  : Duration;
begin
   Split (Start, Whole, Part);
   delay until Start + 2 * Milliseconds (50) + abs (-Milliseconds (100)) * 4 / 2;
   delay Duration (Ada.Numerics.Pi / 10.0);
   Mark := Ada.Calendar.Seconds (Ada.Calendar.Clock);
   delay 0.1;
   delay Mark + 0.2 - Ada.Calendar.Seconds (Ada.Calendar.Clock);
end Pacing;
