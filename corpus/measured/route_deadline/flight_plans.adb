with Dice;

package body Flight_Plans is
   task body Store is
   begin
      loop
         select
            accept File_Optimal do
               delay 0.004;
            end File_Optimal;
         or
            accept Use_Stored do
               delay Dice.Exp (0.012);  -- rendez: time exp(12ms)
            end Use_Stored;
         end select;
      end loop;
   end Store;
end Flight_Plans;
