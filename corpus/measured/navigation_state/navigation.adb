with Ada.Real_Time; use Ada.Real_Time;

package body Navigation is
   --  Stands in for arithmetic: a protected action may not sleep.
   procedure Compute_For (Span : Duration) is
      Done : constant Time := Clock + To_Time_Span (Span);
   begin
      while Clock < Done loop
         null;
      end loop;
   end Compute_For;

   protected body State is
      procedure Correct (Fix : Position) is
      begin
         Compute_For (0.008);  -- rendez: time 8ms
         Estimate := Fix;
      end Correct;

      function Extrapolated return Position is
      begin
         Compute_For (0.002);  -- rendez: time 2ms
         return Estimate;
      end Extrapolated;
   end State;
end Navigation;
