package Caches is
   task type Origin is
      entry Fetch;
   end Origin;
   type Origin_Access is access Origin;

   task type Shard is
      entry Start (Behind : Origin_Access);
      entry Look_Up;
   end Shard;
   type Shard_Access is access Shard;
end Caches;
