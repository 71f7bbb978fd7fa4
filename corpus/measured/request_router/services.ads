package Services is
   type Request is range 1 .. 1_000;

   task Router is
      entry Search (Item : Request);
      entry Pay (Item : Request);
   end Router;
end Services;
