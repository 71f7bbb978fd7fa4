--  Ends after 0.3 s: the wait lasts until the object is set, at 0.2 s.
--  GNAT on Linux does not support this unit.
with Ada.Real_Time;
with Ada.Synchronous_Task_Control.EDF; use Ada.Synchronous_Task_Control;

procedure Deadline_Wait is
   Go : Suspension_Object;
   task Waiter;
   task body Waiter is
   begin
      EDF.Suspend_Until_True_And_Set_Deadline (Go, Ada.Real_Time.Seconds (1));
      delay 0.1;
   end Waiter;
begin
   delay 0.2;
   Set_True (Go);
end Deadline_Wait;
