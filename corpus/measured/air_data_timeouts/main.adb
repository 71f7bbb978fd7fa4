with Air_Data; use Air_Data;
with Dice;

procedure Main is
   Patience : constant Duration := 0.009;

   task type Autopilot_Channel;
   task Display;
   task Flight_Recorder;

   task body Autopilot_Channel is
      Speed : Knots;
   begin
      loop
         delay Dice.Exp (0.020);  -- rendez: time exp(20ms)
         select
            Computer.Read (Speed);
         or
            delay Patience;
            delay 0.004;  --  Estimate the speed from inertial data.
         end select;
      end loop;
   end Autopilot_Channel;

   task body Display is
      Speed : Knots;
   begin
      loop
         delay Dice.Exp (0.015);  -- rendez: time exp(15ms)
         select
            Computer.Read (Speed);
            delay 0.003;  --  Redraw the tape.
         else
            null;
         end select;
      end loop;
   end Display;

   task body Flight_Recorder is
      Speed : Knots;
   begin
      loop
         delay Dice.Exp (0.030);  -- rendez: time exp(30ms)
         Computer.Read (Speed);
      end loop;
   end Flight_Recorder;

   Left, Right : Autopilot_Channel;
begin
   null;
end Main;
