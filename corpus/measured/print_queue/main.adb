with Ada.Containers.Bounded_Synchronized_Queues;
with Ada.Containers.Synchronized_Queue_Interfaces;
with Dice;

procedure Main is
   type Job is (Letter, Poster);

   package Job_Interfaces is new Ada.Containers.Synchronized_Queue_Interfaces (Job);
   package Job_Queues is new Ada.Containers.Bounded_Synchronized_Queues
     (Queue_Interfaces => Job_Interfaces, Default_Capacity => 3);

   Jobs : Job_Queues.Queue;

   task Office;
   task Studio;

   task body Office is
   begin
      loop
         delay Dice.Exp (0.012);  -- rendez: time exp(12ms)
         Jobs.Enqueue (Letter);
      end loop;
   end Office;

   task body Studio is
   begin
      loop
         delay Dice.Exp (0.040);  -- rendez: time exp(40ms)
         select
            Jobs.Enqueue (New_Item => Poster);
         or
            delay 0.010;
         end select;
      end loop;
   end Studio;

   Next : Job;
begin
   loop
      Jobs.Dequeue (Next);
      case Next is
         when Letter => delay 0.008;
         when Poster => delay 0.020;
      end case;
   end loop;
end Main;
