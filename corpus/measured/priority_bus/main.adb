pragma Queuing_Policy (Priority_Queuing);

with Bus;
with Dice;
with System;

procedure Main is
   task type Flight_Control with Priority => System.Default_Priority + 10;

   task type Navigation is
      pragma Priority (System.Default_Priority + 5);
   end Navigation;

   task type Maintenance (Urgency : System.Priority) with Priority => Urgency;

   task body Flight_Control is
   begin
      loop
         delay Dice.Exp (0.035);  -- rendez: time exp(35ms)
         Bus.Controller.Transmit (16#01#);
      end loop;
   end Flight_Control;

   task body Navigation is
   begin
      loop
         delay Dice.Exp (0.030);  -- rendez: time exp(30ms)
         Bus.Controller.Transmit (16#02#);
      end loop;
   end Navigation;

   task body Maintenance is
   begin
      loop
         delay Dice.Exp (0.025);  -- rendez: time exp(25ms)
         Bus.Controller.Transmit (16#03#);
      end loop;
   end Maintenance;

   Pitch, Roll          : Flight_Control;
   Inertial, Satellite  : Navigation;
   Engine_Log, Fuel_Log : Maintenance (Urgency => System.Default_Priority - 5);
begin
   null;
end Main;
