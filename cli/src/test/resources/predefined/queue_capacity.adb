--  Ends after 0.8 s: two calls time out after 0.1 s, a peak is 2, and two queues hold 4 items.
with Ada.Containers.Bounded_Priority_Queues;
with Ada.Containers.Bounded_Synchronized_Queues;
with Ada.Containers.Synchronized_Queue_Interfaces;
with Ada.Containers.Unbounded_Priority_Queues;

procedure Queue_Capacity is
   function Itself (N : Integer) return Integer is (N);
   package Faces is new Ada.Containers.Synchronized_Queue_Interfaces (Integer);
   package Plain is new Ada.Containers.Bounded_Synchronized_Queues (Faces, 10);
   package Ranked is new Ada.Containers.Bounded_Priority_Queues (Faces, Integer, Itself, ">", 3);
   package Endless is new Ada.Containers.Unbounded_Priority_Queues
     (Queue_Interfaces => Faces, Queue_Priority => Integer, Get_Priority => Itself, Before => "<");
   Small : Plain.Queue (Capacity => 2, Ceiling => 90);
   Three : Ranked.Queue;
   Any   : Endless.Queue;
   Item  : Integer;
begin
   for N in 1 .. 4 loop
      select Small.Enqueue (N); or delay 0.1; end select;
      select Three.Enqueue (N); else Any.Enqueue (N); end select;
   end loop;
   Small.Dequeue (Item);
   delay 0.1 * Integer (Small.Peak_Use);
   delay 0.1 * Integer (Three.Current_Use);
   delay 0.1 * Integer (Any.Current_Use);
end Queue_Capacity;
