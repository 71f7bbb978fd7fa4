with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
with Dice;

package body Radar is
   Sweep_Ready, Buffer_Free : Suspension_Object;

   task Receiver;
   task Tracker;

   task body Receiver is
   begin
      loop
         delay Dice.Uniform (0.008, 0.024);  -- rendez: time uniform(8ms, 24ms)
         Suspend_Until_True (Buffer_Free);
         Set_True (Sweep_Ready);
      end loop;
   end Receiver;

   task body Tracker is
   begin
      loop
         Set_True (Buffer_Free);
         Suspend_Until_True (Sweep_Ready);
         delay Dice.Exp (0.009);  -- rendez: time exp(9ms)
         Track_File.Update;
      end loop;
   end Tracker;

   task body Track_File is
   begin
      loop
         select
            accept Update do
               delay 0.003;
            end Update;
         or
            accept Snapshot do
               delay Dice.Exp (0.008);  -- rendez: time exp(8ms)
            end Snapshot;
         end select;
      end loop;
   end Track_File;
end Radar;
