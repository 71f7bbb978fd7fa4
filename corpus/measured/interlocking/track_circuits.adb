with Ada.Real_Time; use Ada.Real_Time;
with Interlocking;

package body Track_Circuits is
   Period : constant Time_Span := Milliseconds (80);
   Epoch  : constant Time := Clock;

   task body Scanner is
      Next_Scan : Time := Epoch + Milliseconds (Offset_Ms);
   begin
      loop
         delay until Next_Scan;
         delay 0.004;  --  Read the track relays.
         Interlocking.Logic.Report_Occupancy (Where);
         Next_Scan := Next_Scan + Period;
      end loop;
   end Scanner;
end Track_Circuits;
