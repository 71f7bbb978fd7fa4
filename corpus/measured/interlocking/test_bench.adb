with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions;
with Ada.Numerics.Float_Random;         use Ada.Numerics.Float_Random;

package body Test_Bench is
   Source : Generator;

   function Exponential (Mean : Duration) return Duration is
     (Duration (-Float (Mean) * Log (Float'Max (Random (Source), Float'Model_Small))));

   function Between (Low, High : Duration) return Duration is
     (Low + Duration (Float (High - Low) * Random (Source)));

   function Happens (Probability : Float) return Boolean is
     (Random (Source) < Probability);
begin
   Reset (Source);
end Test_Bench;
