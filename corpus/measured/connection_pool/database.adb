package body Database is
   protected body Pool is
      entry Acquire when Idle > 0 is
      begin
         Idle := Idle - 1;
      end Acquire;

      procedure Release is
      begin
         Idle := Idle + 1;
      end Release;
   end Pool;
end Database;
