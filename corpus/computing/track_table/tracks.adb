package body Tracks is
   Gain : constant := 0.4;

   function Squared_Distance (A, B : Position) return Float is
     ((A.East - B.East)**2 + (A.North - B.North)**2);

   function Nearest (Among : Positions; To : Position) return Positive is
      Best     : Positive := Among'First;
      Shortest : Float := Float'Last;
   begin
      for I in Among'Range loop
         if Squared_Distance (Among (I), To) < Shortest then
            Shortest := Squared_Distance (Among (I), To);
            Best := I;
         end if;
      end loop;
      return Best;
   end Nearest;

   protected body Table is
      procedure Correlate (Plots : Positions) is
      begin
         for Plot of Plots loop
            declare
               Track : Position renames Known (Nearest (Known, Plot));
            begin
               Track.East := Track.East + Gain * (Plot.East - Track.East);
               Track.North := Track.North + Gain * (Plot.North - Track.North);
            end;
         end loop;
      end Correlate;

      function Close_Pairs (Within : Float) return Natural is
         Count : Natural := 0;
      begin
         for I in Known'Range loop
            for J in I + 1 .. Known'Last loop
               if Squared_Distance (Known (I), Known (J)) < Within**2 then
                  Count := Count + 1;
               end if;
            end loop;
         end loop;
         return Count;
      end Close_Pairs;
   end Table;
end Tracks;
