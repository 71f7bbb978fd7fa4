with Credits;
with Dice;

procedure Main is
   task type Sender;

   task body Sender is
   begin
      loop
         delay Dice.Exp (0.015);  -- rendez: time exp(15ms)
         Credits.Bucket.Take;
         Credits.Link.Seize;
         delay 0.008;
         Credits.Link.Release;
      end loop;
   end Sender;

   Senders : array (1 .. 3) of Sender;
begin
   Credits.Bucket.Start;
end Main;
