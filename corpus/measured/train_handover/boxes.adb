with Dice;

package body Boxes is
   task body West is
   begin
      loop
         accept Train_Waiting do
            delay 0.002;
         end Train_Waiting;
         East.Is_Line_Clear;
         delay Dice.Exp (0.006);  -- rendez: time exp(6ms)
         accept Line_Clear do
            delay 0.002;
         end Line_Clear;
      end loop;
   end West;

   task body East is
   begin
      loop
         select
            accept Is_Line_Clear;
            delay Dice.Exp (0.005);  -- rendez: time exp(5ms)
            West.Line_Clear;
         or
            accept Shunt do
               delay Dice.Exp (0.008);  -- rendez: time exp(8ms)
            end Shunt;
         end select;
      end loop;
   end East;
end Boxes;
