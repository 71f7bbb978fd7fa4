package body Bounded_Buffers is
   protected body Buffer is
      entry Put (Item : Element) when Length < Capacity is
      begin
         Items (Tail) := Item;
         Tail := Tail mod Capacity + 1;
         Length := Length + 1;
      end Put;

      entry Get (Item : out Element) when Length > 0 is
      begin
         Item := Items (Head);
         Head := Head mod Capacity + 1;
         Length := Length - 1;
      end Get;
   end Buffer;
end Bounded_Buffers;
