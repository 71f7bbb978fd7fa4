--  Stands in for the trackside equipment and the traffic.
package Test_Bench is
   function Exponential (Mean : Duration) return Duration;
   function Between (Low, High : Duration) return Duration;
   function Happens (Probability : Float) return Boolean;
end Test_Bench;
