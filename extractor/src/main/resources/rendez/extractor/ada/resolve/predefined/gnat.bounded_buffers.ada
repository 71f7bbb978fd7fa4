--  The elements are kept in a ring. Once they have overflowed it, each is read at an unknown place
--  until the buffer has been empty.
with System;

generic
   type Element is private;
package GNAT.Bounded_Buffers is
   Default_Ceiling : constant System.Priority := System.Default_Priority;

   type Buffer_Ring is array (0 .. 1023) of Element;

   protected type Bounded_Buffer (Capacity : Positive; Ceiling : System.Priority)
     with Priority => Ceiling
   is
      entry Insert (Item : Element);
      entry Remove (Item : out Element);
      function Empty return Boolean;
      function Full return Boolean;
      function Extent return Natural;
   private
      Items      : Buffer_Ring;
      Head, Size : Natural := 0;
   end Bounded_Buffer;
end GNAT.Bounded_Buffers;

package body GNAT.Bounded_Buffers is
   function Unknown return Integer with Import;

   protected body Bounded_Buffer is
      entry Insert (Item : Element) when Size < Capacity is
      begin
         Head := (if Size = 0 then 0 else Head);
         Items ((Head + Size) mod Buffer_Ring'Length) := Item;
         Size := Size + 1;
         Head := (if Capacity > Buffer_Ring'Length and Size > Buffer_Ring'Length then Unknown else Head);
      end Insert;

      entry Remove (Item : out Element) when Size > 0 is
      begin
         Item := Items (Head);
         Head := (Head + 1) mod Buffer_Ring'Length;
         Size := Size - 1;
      end Remove;

      function Empty return Boolean is (Size = 0);
      function Full return Boolean is (Size = Capacity);
      function Extent return Natural is (Size);
   end Bounded_Buffer;
end GNAT.Bounded_Buffers;
