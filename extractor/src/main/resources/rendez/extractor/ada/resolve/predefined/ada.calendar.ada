--  Instants are seconds, and the clock starts at zero with the program.
package Ada.Calendar is
   type Time is new Duration;
   subtype Day_Duration is Duration;

   function Clock return Time is (Time'Rendez_Clock);

   function "+" (Left : Time; Right : Duration) return Time is (Time (Duration (Left) + Right));
   function "+" (Left : Duration; Right : Time) return Time is (Right + Left);
   function "-" (Left : Time; Right : Duration) return Time is (Time (Duration (Left) - Right));
   function "-" (Left, Right : Time) return Duration is (Duration (Left) - Duration (Right));
end Ada.Calendar;
