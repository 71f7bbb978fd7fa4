with Caches; use Caches;
with Dice;

procedure Main is
   task type Session (Cache : not null Shard_Access);
   type Session_Access is access Session;

   task body Session is
   begin
      loop
         delay Dice.Exp (0.018);  -- rendez: time exp(18ms)
         Cache.Look_Up;
      end loop;
   end Session;

   Source   : constant Origin_Access := new Origin;
   Hot      : constant Shard_Access := new Shard;
   Cold     : constant Shard_Access := new Shard;
   Sessions : array (1 .. 4) of Session_Access;
begin
   Hot.Start (Source);
   Cold.Start (Source);
   for Index in 1 .. 3 loop
      Sessions (Index) := new Session (Hot);
   end loop;
   Sessions (4) := new Session (Cold);
end Main;
