with Dice;

package body Caches is
   task body Origin is
   begin
      loop
         accept Fetch do
            delay Dice.Exp (0.014);  -- rendez: time exp(14ms)
         end Fetch;
      end loop;
   end Origin;

   task body Shard is
      Upstream : Origin_Access;
   begin
      accept Start (Behind : Origin_Access) do
         Upstream := Behind;
      end Start;
      loop
         accept Look_Up do
            delay 0.004;
            if Dice.Chance (0.3) then  -- rendez: probability 0.3
               Upstream.Fetch;
            end if;
         end Look_Up;
      end loop;
   end Shard;
end Caches;
