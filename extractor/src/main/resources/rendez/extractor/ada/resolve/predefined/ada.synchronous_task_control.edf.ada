--  RM D.10. The deadline is left out.
with Ada.Real_Time;

package Ada.Synchronous_Task_Control.EDF is
   procedure Suspend_Until_True_And_Set_Deadline
     (S : in out Suspension_Object; TS : Ada.Real_Time.Time_Span);
end Ada.Synchronous_Task_Control.EDF;

package body Ada.Synchronous_Task_Control.EDF is
   procedure Suspend_Until_True_And_Set_Deadline
     (S : in out Suspension_Object; TS : Ada.Real_Time.Time_Span) is
   begin
      S.Suspend_Until_True;
   end Suspend_Until_True_And_Set_Deadline;
end Ada.Synchronous_Task_Control.EDF;
