package body Signalling is
   task body Planner is
      Cost : Costs := (others => 5);
   begin
      loop
         accept Request (From, To : Section; Granted : out Boolean) do
            Granted := True;
            --  One route in three or so ends beyond a junction, and needs its flanks proved.
            if Cheapest_Route (Cost, From, To) mod 3 = 0 then
               Interlocking.Prove (From, Granted);
            end if;
            Record_Traffic (Cost, To);
         end Request;
      end loop;
   end Planner;

   task body Interlocking is
      Locked  : Occupancy := (others => False);
      Exposed : Natural := 0;
   begin
      loop
         select
            accept Prove (Start : Section; Safe : out Boolean) do
               Safe := Exposed_Sections (Locked, Start) > 0;
               Locked (Start) := Safe;
            end Prove;
         or
            accept Release (Start : Section) do
               Locked (Start) := False;
               Exposed := Natural'Max (Exposed, Exposed_Sections (Locked, Start));
            end Release;
         end select;
      end loop;
   end Interlocking;
end Signalling;
