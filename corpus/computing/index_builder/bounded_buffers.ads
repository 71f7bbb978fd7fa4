generic
   type Element is private;
   Capacity : Positive;
package Bounded_Buffers is
   type Slots is array (0 .. Capacity - 1) of Element;

   protected type Buffer is
      entry Put (Item : Element);
      entry Take (Item : out Element);
   private
      Items        : Slots;
      First, Count : Natural := 0;
   end Buffer;
end Bounded_Buffers;
