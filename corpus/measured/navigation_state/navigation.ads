package Navigation is
   type Position is record
      Latitude, Longitude : Float := 0.0;
   end record;

   protected State is
      procedure Correct (Fix : Position);
      function Extrapolated return Position;
   private
      Estimate : Position;
   end State;
end Navigation;
