with Ada.Containers.Doubly_Linked_Lists;

package Mail.Spool is
   package Message_Lists is new Ada.Containers.Doubly_Linked_Lists (Message);

   protected Outbox is
      entry Post (Item : Message);
      entry Collect (Item : out Message);
   private
      Queued : Message_Lists.List;
   end Outbox;
end Mail.Spool;
