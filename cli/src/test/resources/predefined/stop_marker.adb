--  Ends after 0.6 s: two workers share three jobs and then each takes a zero, through the interface.
with Ada.Containers.Synchronized_Queue_Interfaces;
with Ada.Containers.Unbounded_Synchronized_Queues;

procedure Stop_Marker is
   package Faces is new Ada.Containers.Synchronized_Queue_Interfaces (Natural);
   package Queues is new Ada.Containers.Unbounded_Synchronized_Queues (Faces);
   Jobs : aliased Queues.Queue;

   task type Worker (From : access Faces.Queue'Class);
   task body Worker is
      Job : Natural;
   begin
      loop
         From.Dequeue (Job);
         exit when Job = 0;
         delay 0.1 * Job;
      end loop;
   end Worker;

   procedure Send (To : in out Faces.Queue'Class; Job : Natural) is
   begin
      To.Enqueue (Job);
   end Send;

   One, Two : Worker (Jobs'Access);
begin
   Send (Jobs, 2);
   Send (Jobs, 3);
   Jobs.Enqueue (4);
   Jobs.Enqueue (0);
   Jobs.Enqueue (0);
end Stop_Marker;
