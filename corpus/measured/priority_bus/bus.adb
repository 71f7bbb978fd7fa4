with Dice;

package body Bus is
   task body Controller is
   begin
      loop
         accept Transmit (Data : Word) do
            delay Dice.Uniform (0.004, 0.010);  -- rendez: time uniform(4ms, 10ms)
         end Transmit;
      end loop;
   end Controller;
end Bus;
