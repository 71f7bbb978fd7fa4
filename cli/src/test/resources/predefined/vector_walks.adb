--  Ends after 1.2 s: six walks over the hundredths 2, 7, 5 and 6.
with Ada.Containers.Vectors;

procedure Vector_Walks is
   package Vectors is new Ada.Containers.Vectors (Natural, Integer);
   use Vectors;
   V : Vector := To_Vector (7, 2);
   C : Cursor;

   procedure Wait (N : Integer) is
   begin
      delay 0.01 * N;
   end Wait;

   procedure Wait_At (Position : Cursor) is
   begin
      Query_Element (Position, Wait'Access);
   end Wait_At;

   procedure Double (N : in out Integer) is
   begin
      N := 2 * N;
   end Double;
begin
   V.Insert (Before => 0, New_Item => 1);
   V.Update_Element (0, Double'Access);
   V.Replace_Element (2, 5);
   V.Set_Length (4);
   V (3) := 6;
   for N of V loop Wait (N); end loop;
   for Each in V.Iterate loop Wait (V (Each)); end loop;
   for I in V.First_Index .. V.Last_Index loop Wait (V.Element (I)); end loop;
   V.Iterate (Wait_At'Access);
   C := V.First;
   while Has_Element (C) loop
      Wait (Element (C));
      Next (C);
   end loop;
   C := V.Last;
   while C /= No_Element loop
      Wait (Element (C));
      C := Previous (C);
   end loop;
end Vector_Walks;
