with Test_Bench;

package body Point_Machines is
   task body Controller is
   begin
      loop
         accept Throw (Route : Railway.Route_Id) do
            delay Test_Bench.Between (0.020, 0.040);  -- rendez: time uniform(20ms, 40ms)
         end Throw;
      end loop;
   end Controller;
end Point_Machines;
