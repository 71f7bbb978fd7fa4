--  A segment is the sorted list of the words of one document.
package Segments is
   type Word is mod 2**32;

   type Document is record
      Seed  : Word := 1;
      Words : Positive := 1;
   end record;

   --  Sorts the document's words, and returns how many are distinct.
   function Build (Source : Document) return Positive;

   --  How long the disk takes to write that many words.
   function Write_Time (Words : Positive) return Duration;
end Segments;
