--  The samples beside this folder were saved from this text, so it must not change.
with Ada.Real_Time; use Ada.Real_Time;

procedure Depot is
   type Lane is (Fast, Slow);
   Slots : constant := 3;

   protected Shelf is
      entry Put;
      entry Take;
      function Level return Natural;
   private
      entry Retry;
      Count : Natural := 0;
   end Shelf;

   task Clerk with Priority => 20 is
      entry Book (Lane) (Parcel : Integer);
      entry Audit;
   end Clerk;

   task type Porter;
   Porters : array (1 .. 3) of Porter;
   task Inspector;

   Damaged : Boolean := False with Volatile, Export;

   protected body Shelf is
      entry Put when True is
      begin
         if Count = Slots then
            requeue Retry;
         end if;
         Count := Count + 1;
      end Put;

      entry Retry when Count < Slots is
      begin
         Count := Count + 1;
      end Retry;

      entry Take when Count > 0 is
      begin
         Count := Count - 1;
      end Take;

      function Level return Natural is (Count);
   end Shelf;

   procedure Stamp is
   begin
      delay 0.001;  -- rendez: time uniform(0.5ms, 1.5ms)
   end Stamp;

   task body Clerk is
   begin
      loop
         select
            accept Book (Fast) (Parcel : Integer) do
               delay 0.002;  -- rendez: time exp(2ms)
            end Book;
            Stamp;
         or
            accept Book (Slow) (Parcel : Integer) do
               delay 0.004;  -- rendez: time gamma(4ms, 0.5)
            end Book;
         or
            when Shelf.Level < Slots => accept Audit;
         or
            delay 0.05;
         end select;
      end loop;
   end Clerk;

   task body Porter is
   begin
      loop
         Shelf.Take;
         if Damaged then  -- rendez: probability 0.25
            Clerk.Book (Slow) (0);
         else
            for Parcel in 1 .. 2 loop
               Clerk.Book (Fast) (Parcel);  -- rendez: budget 50ms
            end loop;
         end if;
         delay 0.01;
      end loop;
   end Porter;

   task body Inspector is
   begin
      loop
         select
            Clerk.Audit;
         or
            delay 0.003;
         end select;
         select
            Shelf.Take;
         else
            null;
         end select;
         select
            delay 0.002;
         then abort
            Stamp;
         end select;
         declare
            task Helper;
            task body Helper is
            begin
               delay 0.02;
            end Helper;
         begin
            delay 0.03;
         end;
      end loop;
   end Inspector;

   Next : Time := Clock;
begin
   loop
      Next := Next + Milliseconds (10);
      delay until Next;
      Shelf.Put;
   end loop;
end Depot;
