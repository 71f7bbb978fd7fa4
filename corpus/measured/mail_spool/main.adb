with Dice;
with Mail.Spool;

procedure Main is
   task type Submitter;
   task type Courier;

   task body Submitter is
   begin
      loop
         delay Dice.Exp (0.040);  -- rendez: time exp(40ms)
         for Recipient in 1 .. 3 loop
            Mail.Spool.Outbox.Post ((Recipient => Recipient));
         end loop;
      end loop;
   end Submitter;

   task body Courier is
      Item : Mail.Message;
   begin
      loop
         Mail.Spool.Outbox.Collect (Item);
         delay Dice.Exp (0.013);  -- rendez: time exp(13ms)
      end loop;
   end Courier;

   Submitters : array (1 .. 2) of Submitter;
   Couriers   : array (1 .. 2) of Courier;
begin
   null;
end Main;
