with Ada.Containers.Generic_Array_Sort;

package body Segments is
   type Word_List is array (Positive range <>) of Word;

   procedure Sort is new Ada.Containers.Generic_Array_Sort (Positive, Word, Word_List);

   function Build (Source : Document) return Positive is
      List     : Word_List (1 .. Source.Words);
      State    : Word := Source.Seed;
      Distinct : Positive := 1;
   begin
      for Item of List loop
         State := State * 22_695_477 + 1;
         Item := State / 2**16;
      end loop;
      Sort (List);
      for I in 2 .. List'Last loop
         if List (I) /= List (I - 1) then
            Distinct := Distinct + 1;
         end if;
      end loop;
      return Distinct;
   end Build;

   function Write_Time (Words : Positive) return Duration is
     (0.001 + Duration (Words) / 10_000_000);
end Segments;
