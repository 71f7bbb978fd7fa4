with Dice;
with Radio;

procedure Main is
   task type Position_Reporter;

   task body Position_Reporter is
   begin
      loop
         delay Dice.Exp (0.030);  -- rendez: time exp(30ms)
         select
            Radio.Channel.Send;
         or
            delay 0.025;
         end select;
      end loop;
   end Position_Reporter;

   Reporters : array (1 .. 3) of Position_Reporter;
begin
   null;
end Main;
