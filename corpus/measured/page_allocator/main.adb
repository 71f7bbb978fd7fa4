with Dice;
with Pages; use Pages;

procedure Main is
   task type Query;
   task Sorter;
   task Prefetcher;

   task body Query is
   begin
      loop
         delay Dice.Exp (0.020);  -- rendez: time exp(20ms)
         Allocator.Allocate (2);
         delay Dice.Exp (0.010);  -- rendez: time exp(10ms)
         Allocator.Free (2);
      end loop;
   end Query;

   task body Sorter is
   begin
      loop
         delay Dice.Exp (0.030);  -- rendez: time exp(30ms)
         Allocator.Allocate (5);
         delay 0.012;
         Allocator.Free (5);
      end loop;
   end Sorter;

   task body Prefetcher is
   begin
      loop
         delay Dice.Exp (0.020);  -- rendez: time exp(20ms)
         select
            Allocator.Allocate (3);
            delay Dice.Exp (0.006);  -- rendez: time exp(6ms)
            Allocator.Free (3);
         or
            delay 0.005;
         end select;
      end loop;
   end Prefetcher;

   Queries : array (1 .. 3) of Query;
begin
   null;
end Main;
