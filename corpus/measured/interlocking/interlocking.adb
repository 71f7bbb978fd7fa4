with Event_Recorder; use Event_Recorder;
with Point_Machines;
with Test_Bench;

package body Interlocking is
   function Occupancy_Differs return Boolean is (Test_Bench.Happens (0.3));
   function Points_Lie_Wrong return Boolean is (Test_Bench.Happens (0.6));

   task body Logic is
   begin
      loop
         select
            accept Report_Occupancy (Where : Zone) do
               delay 0.002;  --  Compare with the last scan.
            end Report_Occupancy;
            if Occupancy_Differs then  -- rendez: probability 0.3
               Recorder.Log (Occupancy_Changed);
            end if;
         or
            accept Release_Route (Route : Route_Id) do
               delay 0.003;  --  Check the approach locking.
            end Release_Route;
            Recorder.Log (Route_Released);
         or
            accept Set_Route (Route : Route_Id) do
               --  Search the control table for conflicting routes.
               delay Test_Bench.Exponential (0.006);  -- rendez: time exp(6ms)
               if Points_Lie_Wrong then  -- rendez: probability 0.6
                  Point_Machines.Controller.Throw (Route);
               end if;
            end Set_Route;
            Recorder.Log (Route_Set);
         end select;
      end loop;
   end Logic;
end Interlocking;
