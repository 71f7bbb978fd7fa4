package Database is
   protected type Pool (Size : Positive) is
      entry Acquire;
      procedure Release;
   private
      Idle : Natural := Size;
   end Pool;

   Primary : Pool (Size => 2);
end Database;
