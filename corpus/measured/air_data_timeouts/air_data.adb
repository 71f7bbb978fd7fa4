with Dice;

package body Air_Data is
   task body Computer is
   begin
      loop
         accept Read (Speed : out Knots) do
            delay Dice.Exp (0.006);  -- rendez: time exp(6ms)
            Speed := 250;
         end Read;
         delay 0.002;  --  Recharge the sample-and-hold circuit.
      end loop;
   end Computer;
end Air_Data;
