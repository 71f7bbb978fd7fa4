with Interlocking;
with Railway; use Railway;
with Test_Bench;

package body Signallers is
   task body Desk is
      Route : Route_Id := Route_Id'First;
   begin
      loop
         --  A train approaches.
         delay Test_Bench.Exponential (0.100);  -- rendez: time exp(100ms)
         Interlocking.Logic.Set_Route (Route);
         --  It runs through.
         delay Test_Bench.Between (0.040, 0.080);  -- rendez: time uniform(40ms, 80ms)
         Interlocking.Logic.Release_Route (Route);
         Route := Route mod Route_Id'Last + 1;
      end loop;
   end Desk;
end Signallers;
