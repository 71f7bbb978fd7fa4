with Test_Bench;

package body Event_Recorder is
   task body Recorder is
   begin
      loop
         accept Log (What : Railway.Event) do
            delay 0.002;  --  Stamp and sign the record.
         end Log;
         --  The caller has gone by the time it is written to flash.
         delay Test_Bench.Exponential (0.008);  -- rendez: time exp(8ms)
      end loop;
   end Recorder;
end Event_Recorder;
