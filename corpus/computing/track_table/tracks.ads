package Tracks is
   type Position is record
      East, North : Float := 0.0;
   end record;
   type Positions is array (Positive range <>) of Position;

   Capacity : constant := 2_000;

   protected Table is
      --  Moves the nearest track towards each plot.
      procedure Correlate (Plots : Positions);

      function Close_Pairs (Within : Float) return Natural;
   private
      Known : Positions (1 .. Capacity);
   end Table;
end Tracks;
