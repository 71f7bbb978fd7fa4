package body Layout is
   Steps : constant array (1 .. 4) of Integer := (-Width, -1, 1, Width);

   function Beside (Here : Section; Step : Integer) return Section is
     (Section ((Integer (Here) + Step) mod Width**2));

   function Cheapest_Route (Cost : Costs; From, To : Section) return Natural is
      Best    : array (Section) of Natural := (others => Natural'Last);
      Settled : Occupancy := (others => False);
      Here    : Section := From;
   begin
      Best (From) := 0;
      while Here /= To loop
         Settled (Here) := True;
         for Step of Steps loop
            declare
               Next : constant Section := Beside (Here, Step);
            begin
               Best (Next) := Natural'Min (Best (Next), Best (Here) + Cost (Next));
            end;
         end loop;
         Here := To;
         for Other in Section loop
            if not Settled (Other) and then Best (Other) < Best (Here) then
               Here := Other;
            end if;
         end loop;
      end loop;
      return Best (To);
   end Cheapest_Route;

   function Exposed_Sections (Locked : Occupancy; Start : Section) return Natural is
      Horizon : constant := 100;
      Reached : Occupancy := (others => False);
      Count   : Natural := 0;
   begin
      Reached (Start) := True;
      for Second in 1 .. Horizon loop
         for Here in Section loop
            for Step of Steps loop
               if Reached (Beside (Here, Step)) and not (Reached (Here) or Locked (Here)) then
                  Reached (Here) := True;
                  Count := Count + 1;
               end if;
            end loop;
         end loop;
      end loop;
      return Count;
   end Exposed_Sections;

   procedure Record_Traffic (Cost : in out Costs; Around : Section) is
      Passes : constant := 280;
      Sum    : Natural;
   begin
      for Pass in 1 .. Passes loop
         Cost (Around) := 1_000;
         for Here in Section loop
            Sum := 0;
            for Step of Steps loop
               Sum := Sum + Cost (Beside (Here, Step));
            end loop;
            Cost (Here) := 1 + Sum / 5;
         end loop;
      end loop;
   end Record_Traffic;
end Layout;
