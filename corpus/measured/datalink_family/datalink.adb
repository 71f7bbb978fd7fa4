with Dice;

package body Datalink is
   procedure Key_Radio is
   begin
      delay Dice.Exp (0.008);  -- rendez: time exp(8ms)
   end Key_Radio;

   task body Transmitter is
   begin
      loop
         select
            when Send (Distress)'Count = 0 and Send (Operational)'Count = 0 =>
               accept Send (Cabin) (Length : Positive) do
                  Key_Radio;
               end Send;
         or
            when Send (Distress)'Count = 0 =>
               accept Send (Operational) (Length : Positive) do
                  Key_Radio;
               end Send;
         or
            accept Send (Distress) (Length : Positive) do
               Key_Radio;
            end Send;
         end select;
      end loop;
   end Transmitter;
end Datalink;
