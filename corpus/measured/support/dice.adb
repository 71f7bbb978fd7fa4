with Ada.Numerics.Long_Elementary_Functions;
with Ada.Real_Time;
with Interfaces; use Interfaces;
with System.Storage_Elements;

package body Dice is
   State : Unsigned_64 := 0;
   pragma Thread_Local_Storage (State);

   --  The address tells live tasks apart. The clock tells a task from an
   --  earlier one whose storage it has taken over.
   function Seed return Unsigned_64 is
      use Ada.Real_Time;
      Seconds  : Seconds_Count;
      Fraction : Time_Span;
   begin
      Split (Clock, Seconds, Fraction);
      return Unsigned_64 (System.Storage_Elements.To_Integer (State'Address))
        xor Shift_Left (Unsigned_64 (Fraction / Nanoseconds (1)), 32);
   end Seed;

   --  SplitMix64, scaled to the open interval from 0 to 1.
   function Next return Long_Float is
      Bits : Unsigned_64;
   begin
      if State = 0 then
         State := Seed;
      end if;
      State := State + 16#9E37_79B9_7F4A_7C15#;
      Bits := (State xor Shift_Right (State, 30)) * 16#BF58_476D_1CE4_E5B9#;
      Bits := (Bits xor Shift_Right (Bits, 27)) * 16#94D0_49BB_1331_11EB#;
      Bits := Bits xor Shift_Right (Bits, 31);
      return (Long_Float (Shift_Right (Bits, 12)) + 0.5) / 2.0 ** 52;
   end Next;

   function Exp (Mean : Duration) return Duration is
     (Duration (-Long_Float (Mean) * Ada.Numerics.Long_Elementary_Functions.Log (Next)));

   function Uniform (Low, High : Duration) return Duration is
     (Low + Duration (Long_Float (High - Low) * Next));

   function Chance (P : Float) return Boolean is (Next < Long_Float (P));
end Dice;
