--  Instants are seconds, and the clock starts at zero with the program.
package Ada.Calendar is
   type Time is new Duration;
   subtype Day_Duration is Duration;

   function Clock return Time is (Time'Rendez_Clock);

   function "+" (Left : Time; Right : Duration) return Time is (Time (Duration (Left) + Right));
   function "+" (Left : Duration; Right : Time) return Time is (Right + Left);
   function "-" (Left : Time; Right : Duration) return Time is (Time (Duration (Left) - Right));
   function "-" (Left, Right : Time) return Duration is (Duration (Left) - Duration (Right));

   --  As if the program started at midnight, which leaves differences right.
   function Seconds (Date : Time) return Day_Duration is (Duration (Date) mod 86_400.0);

   subtype Year_Number is Integer range 1901 .. 2399;
   subtype Month_Number is Integer range 1 .. 12;
   subtype Day_Number is Integer range 1 .. 31;

   procedure Split
     (Date    : Time;
      Year    : out Year_Number;
      Month   : out Month_Number;
      Day     : out Day_Number;
      Seconds : out Day_Duration) with Import;
   function Time_Of
     (Year : Year_Number; Month : Month_Number; Day : Day_Number; Seconds : Day_Duration := 0.0)
      return Time with Import;
end Ada.Calendar;
