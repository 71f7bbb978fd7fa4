--  Random draws, one stream per task.
package Dice is
   function Exp (Mean : Duration) return Duration;
   function Uniform (Low, High : Duration) return Duration;
   function Chance (P : Float) return Boolean;
end Dice;
