with Crossing; use Crossing;
with Dice;

procedure Main is
   task type Train;
   task type Car;

   task body Train is
   begin
      loop
         delay Dice.Exp (0.050);  -- rendez: time exp(50ms)
         Controller.Train_Approaches;
         delay Dice.Uniform (0.005, 0.015);  -- rendez: time uniform(5ms, 15ms)
         Controller.Train_Clears;
      end loop;
   end Train;

   task body Car is
   begin
      loop
         delay Dice.Exp (0.020);  -- rendez: time exp(20ms)
         Controller.Car_Enters;
         delay Dice.Uniform (0.003, 0.009);  -- rendez: time uniform(3ms, 9ms)
         Controller.Car_Leaves;
      end loop;
   end Car;

   Up, Down : Train;
   Cars     : array (1 .. 4) of Car;
begin
   null;
end Main;
