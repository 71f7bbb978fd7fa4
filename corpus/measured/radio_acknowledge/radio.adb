with Dice;

package body Radio is
   protected body Channel is
      entry Send when State = Idle and Await_Acknowledgement'Count = 0 is
      begin
         State := Loaded;
         requeue Await_Acknowledgement with abort;
      end Send;

      entry Next_Message when State = Loaded is
      begin
         State := On_Air;
      end Next_Message;

      procedure Acknowledge is
      begin
         State := Idle;
      end Acknowledge;

      entry Await_Acknowledgement when State = Idle is
      begin
         null;
      end Await_Acknowledgement;
   end Channel;

   task body Modem is
   begin
      loop
         Channel.Next_Message;
         delay Dice.Exp (0.010);  -- rendez: time exp(10ms)
         Channel.Acknowledge;
      end loop;
   end Modem;
end Radio;
