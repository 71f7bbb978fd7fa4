with Dice;
with Logging;

procedure Main is
   task type Service;

   task body Service is
   begin
      loop
         delay Dice.Exp (0.028);  -- rendez: time exp(28ms)
         Logging.Put_Line ("request served");
      end loop;
   end Service;

   Services : array (1 .. 3) of Service;
begin
   null;
end Main;
