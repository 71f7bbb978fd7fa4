generic
   type Element is private;
package Bounded_Buffers is
   type Element_Array is array (Positive range <>) of Element;

   protected type Buffer (Capacity : Positive) is
      entry Put (Item : Element);
      entry Get (Item : out Element);
   private
      Items      : Element_Array (1 .. Capacity);
      Head, Tail : Positive := 1;
      Length     : Natural := 0;
   end Buffer;
end Bounded_Buffers;
