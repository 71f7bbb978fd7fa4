--  Instants and spans are seconds, and the clock starts at zero with the program.
package Ada.Real_Time is
   type Time is new Duration;
   type Time_Span is new Duration;

   Time_Unit       : constant := 1.0E-9;
   Time_First      : constant Time := -9.0E9;
   Time_Last       : constant Time := 9.0E9;
   Time_Span_First : constant Time_Span := -9.0E9;
   Time_Span_Last  : constant Time_Span := 9.0E9;
   Time_Span_Zero  : constant Time_Span := 0.0;
   Time_Span_Unit  : constant Time_Span := 1.0E-9;
   Tick            : constant Time_Span := 1.0E-9;

   function Clock return Time is (Time'Rendez_Clock);

   function "+" (Left : Time; Right : Time_Span) return Time is
     (Time (Duration (Left) + Duration (Right)));
   function "+" (Left : Time_Span; Right : Time) return Time is (Right + Left);
   function "-" (Left : Time; Right : Time_Span) return Time is
     (Time (Duration (Left) - Duration (Right)));
   function "-" (Left, Right : Time) return Time_Span is
     (Time_Span (Duration (Left) - Duration (Right)));
   function "/" (Left, Right : Time_Span) return Integer is
     (Integer (Duration'Truncation (Duration (Left) / Duration (Right))));

   function To_Duration (TS : Time_Span) return Duration is (Duration (TS));
   function To_Time_Span (D : Duration) return Time_Span is (Time_Span (D));
   function Nanoseconds (NS : Integer) return Time_Span is (Time_Span (Duration (NS) / 1.0E9));
   function Microseconds (US : Integer) return Time_Span is (Time_Span (Duration (US) / 1.0E6));
   function Milliseconds (MS : Integer) return Time_Span is (Time_Span (Duration (MS) / 1.0E3));
   function Seconds (S : Integer) return Time_Span is (Time_Span (S));
   function Minutes (M : Integer) return Time_Span is (Time_Span (Duration (M) * 60.0));

   type Seconds_Count is range -2 ** 63 .. 2 ** 63 - 1;

   procedure Split (T : Time; SC : out Seconds_Count; TS : out Time_Span) with Import;
   function Time_Of (SC : Seconds_Count; TS : Time_Span) return Time with Import;
end Ada.Real_Time;
