--  The track, as a grid of sections whose costs grow with use.
package Layout is
   Width : constant := 24;
   type Section is range 0 .. Width**2 - 1;
   type Costs is array (Section) of Positive;
   type Occupancy is array (Section) of Boolean;

   function Cheapest_Route (Cost : Costs; From, To : Section) return Natural;

   --  Counts the sections that a runaway vehicle could reach from Start.
   function Exposed_Sections (Locked : Occupancy; Start : Section) return Natural;

   --  Spreads the cost of a train's passage over the sections around it.
   procedure Record_Traffic (Cost : in out Costs; Around : Section);
end Layout;
