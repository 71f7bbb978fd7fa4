--  Ends after 0.3 s: the slow server is reached through a priority queue, a map, a set and a holder.
with Ada.Containers.Hashed_Sets;
with Ada.Containers.Indefinite_Holders;
with Ada.Containers.Indefinite_Ordered_Maps;
with Ada.Containers.Synchronized_Queue_Interfaces;
with Ada.Containers.Unbounded_Priority_Queues;

procedure Reply_Task is
   task type Server (Tenths : Natural) is
      entry Work;
   end Server;
   task body Server is
   begin
      loop
         select accept Work do delay 0.1 * Tenths; end Work; or terminate; end select;
      end loop;
   end Server;
   type Ref is access Server;

   function Rank (R : Ref) return Integer is (1);
   function Hash (R : Ref) return Ada.Containers.Hash_Type is (1);
   package Faces is new Ada.Containers.Synchronized_Queue_Interfaces (Ref);
   package Queues is new Ada.Containers.Unbounded_Priority_Queues (Faces, Integer, Rank, ">");
   package Maps is new Ada.Containers.Indefinite_Ordered_Maps (String, Ref);
   package Sets is new Ada.Containers.Hashed_Sets (Ref, Hash, Equivalent_Elements => "=");
   package Holders is new Ada.Containers.Indefinite_Holders (Ref);
   Queue : Queues.Queue;
   Map   : Maps.Map;
   Set   : Sets.Set;
   Held  : Holders.Holder;
   Fast  : constant Ref := new Server (0);
   Slow  : constant Ref := new Server (3);
   Got   : Ref;
begin
   Fast.Work;
   Queue.Enqueue (Slow);
   Queue.Dequeue (Got);
   Map.Insert ("slow", Got);
   Set.Include (Map ("slow"));
   for Each of Set loop
      Held := Holders.To_Holder (Each);
   end loop;
   Held.Element.Work;
end Reply_Task;
