package Line is
   type Section is mod 6;
   type Occupancy is array (Section) of Boolean;

   protected Signals is
      entry Enter (Section);
      procedure Clear (Behind : Section);
   private
      Occupied : Occupancy := (others => False);
   end Signals;
end Line;
