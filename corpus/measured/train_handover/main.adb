with Boxes;
with Dice;

procedure Main is
   task type Train;
   task Shunter;

   task body Train is
   begin
      loop
         delay Dice.Exp (0.045);  -- rendez: time exp(45ms)
         Boxes.West.Train_Waiting;
      end loop;
   end Train;

   task body Shunter is
   begin
      loop
         delay Dice.Exp (0.025);  -- rendez: time exp(25ms)
         Boxes.East.Shunt;
      end loop;
   end Shunter;

   Trains : array (1 .. 2) of Train;
begin
   null;
end Main;
