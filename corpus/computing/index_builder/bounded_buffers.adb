package body Bounded_Buffers is
   protected body Buffer is
      entry Put (Item : Element) when Count < Capacity is
      begin
         Items ((First + Count) mod Capacity) := Item;
         Count := Count + 1;
      end Put;

      entry Take (Item : out Element) when Count > 0 is
      begin
         Item := Items (First);
         First := (First + 1) mod Capacity;
         Count := Count - 1;
      end Take;
   end Buffer;
end Bounded_Buffers;
