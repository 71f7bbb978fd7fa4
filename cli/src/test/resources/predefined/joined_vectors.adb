--  Ends after 0.7 s: one pair of 0.1 s and 0.2 s, and four elements after a join and a sort.
with Ada.Containers.Vectors;

procedure Joined_Vectors is
   type Pair is record
      Low, High : Integer;
   end record;
   function Less (Left, Right : Pair) return Boolean is (Left.Low < Right.Low);
   package Vectors is new Ada.Containers.Vectors (Positive, Pair);
   package Sorting is new Vectors.Generic_Sorting (Less);
   V, W : Vectors.Vector;
begin
   V.Append ((1, 2));
   delay 0.1 * (V (1).Low + V.Last_Element.High);
   Vectors.Append (W, (3, 4));
   W.Append (V (1), Count => 4);
   W.Delete (2, Count => 2);
   V.Append (W);
   Sorting.Sort (V);
   delay 0.1 * Integer (V.Length);
end Joined_Vectors;
