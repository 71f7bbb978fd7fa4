with Dice;
with Fuel;

procedure Main is
   task Balancer;
   task type Display;

   task body Balancer is
      Masses : array (Fuel.Tank) of Fuel.Kilograms;
   begin
      loop
         delay Dice.Exp (0.040);  -- rendez: time exp(40ms)
         for Each in Fuel.Tank loop
            Fuel.Computer.Quantity (Each, Masses (Each));
            delay Dice.Exp (0.004);  -- rendez: time exp(4ms)
         end loop;
      end loop;
   end Balancer;

   task body Display is
      Total : Fuel.Kilograms;
   begin
      loop
         delay Dice.Exp (0.035);  -- rendez: time exp(35ms)
         Fuel.Computer.Quantity (Total);
      end loop;
   end Display;

   Captain, First_Officer : Display;
begin
   null;
end Main;
