with Ada.Real_Time; use Ada.Real_Time;
with Schedule;

package body Periodic is
   task body Runner is
      Period  : constant Time_Span := Milliseconds (Period_Ms);
      Release : Time := Schedule.Epoch + Milliseconds (Offset_Ms);
   begin
      loop
         delay until Release;
         Step;
         Release := Release + Period;
      end loop;
   end Runner;
end Periodic;
