with Dice;

package body Fuel is
   procedure Test_One_Probe is
   begin
      delay Dice.Uniform (0.004, 0.014);  -- rendez: time uniform(4ms, 14ms)
   end Test_One_Probe;

   task body Computer is
   begin
      loop
         select
            accept Quantity (Of_Tank : Tank; Mass : out Kilograms) do
               delay 0.003;
               Mass := 4_000;
            end Quantity;
         or
            accept Quantity (Total : out Kilograms) do
               delay Dice.Exp (0.008);  -- rendez: time exp(8ms)
               Total := 12_000;
            end Quantity;
         else
            Test_One_Probe;
         end select;
      end loop;
   end Computer;
end Fuel;
