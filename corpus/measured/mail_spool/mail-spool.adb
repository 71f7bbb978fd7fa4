package body Mail.Spool is
   use type Ada.Containers.Count_Type;

   Limit : constant := 4;

   protected body Outbox is
      entry Post (Item : Message) when Queued.Length < Limit is
      begin
         Queued.Append (Item);
      end Post;

      entry Collect (Item : out Message) when not Queued.Is_Empty is
      begin
         Item := Queued.First_Element;
         Queued.Delete_First;
      end Collect;
   end Outbox;
end Mail.Spool;
