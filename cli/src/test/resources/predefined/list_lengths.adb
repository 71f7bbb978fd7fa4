--  Ends after 1.0 s: 2 and 3 are left in a list of capacity 4, and 1 element in a derived one.
with Ada.Containers.Bounded_Doubly_Linked_Lists;
with Ada.Containers.Doubly_Linked_Lists;

procedure List_Lengths is
   package Bounded is new Ada.Containers.Bounded_Doubly_Linked_Lists (Integer);
   package Lists is new Ada.Containers.Doubly_Linked_Lists (Integer);
   package Own is
      type Backlog is new Lists.List with null record;
   end Own;
   use type Ada.Containers.Count_Type;
   L : Bounded.List (4);
   B : Own.Backlog;
   E : Lists.List := Lists.Empty_List;
   C : Bounded.Cursor;
   N : Integer := 0;
begin
   while L.Length < L.Capacity loop
      N := N + 1;
      L.Append (N);
   end loop;
   C := L.First;
   L.Delete (C);
   L.Delete_Last;
   for Each of L loop delay 0.1 * Each; end loop;
   B.Prepend (5);
   for Each of B loop delay 0.1 * Each; end loop;
   if E.Contains (1) or not E.Is_Empty then
      delay 1.0;
   end if;
end List_Lengths;
