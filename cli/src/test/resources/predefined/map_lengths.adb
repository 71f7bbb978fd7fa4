--  Ends after 0.7 s: two keys are counted in three ways, and one is left in a set.
with Ada.Containers.Bounded_Hashed_Maps;
with Ada.Containers.Ordered_Sets;

procedure Map_Lengths is
   function Hash (N : Integer) return Ada.Containers.Hash_Type is (1);
   package Maps is new Ada.Containers.Bounded_Hashed_Maps
     (Key_Type => Integer, Element_Type => Boolean, Hash => Hash, Equivalent_Keys => "=");
   package Sets is new Ada.Containers.Ordered_Sets (Integer);
   M : Maps.Map (Capacity => 5, Modulus => 7);
   S : Sets.Set;
   C : Maps.Cursor;
begin
   for N in 1 .. 3 loop
      M.Insert (Key => N, New_Item => True);
      S.Insert (N);
   end loop;
   M.Delete (2);
   M.Replace (1, False);
   S.Delete_First;
   S.Delete (Item => 3);
   delay 0.1 * Integer (M.Length);
   for Each in M.Iterate loop delay 0.1; end loop;
   C := M.First;
   while Maps.Has_Element (C) loop
      delay 0.1;
      Maps.Next (C);
   end loop;
   delay 0.1 * Integer (S.Length);
end Map_Lengths;
