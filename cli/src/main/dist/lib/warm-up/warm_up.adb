--  The launcher analyses this once after each build, to learn which classes
--  to keep ready for a fast start.
with Ada.Real_Time; use Ada.Real_Time;

procedure Warm_Up is
   protected Mailbox is
      procedure Post;
      entry Take;
   private
      Count : Natural := 0;
   end Mailbox;

   task Logger is
      entry Write (Value : Integer);
   end Logger;

   task type Reader;
   Readers : array (1 .. 2) of Reader;

   protected body Mailbox is
      procedure Post is
      begin
         Count := Count + 1;
      end Post;

      entry Take when Count > 0 is
      begin
         Count := Count - 1;
      end Take;
   end Mailbox;

   task body Logger is
   begin
      loop
         select
            accept Write (Value : Integer) do
               delay 0.001;  -- rendez: time exp(1ms)
            end Write;
         or
            terminate;
         end select;
      end loop;
   end Logger;

   task body Reader is
   begin
      loop
         Mailbox.Take;
         for I in 1 .. 3 loop
            if I > 1 then
               Logger.Write (I);
            end if;
         end loop;
         delay 0.01;
      end loop;
   end Reader;

   Next : Time := Clock;
begin
   loop
      Next := Next + Milliseconds (20);
      delay until Next;
      Mailbox.Post;
   end loop;
end Warm_Up;
