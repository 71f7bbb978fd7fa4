--  RM D.10.
package Ada.Synchronous_Task_Control is
   protected type Suspension_Object is
      procedure Set_True;
      procedure Set_False;
      function Current_State return Boolean;
      entry Suspend_Until_True;
   private
      Open : Boolean := False;
   end Suspension_Object;

   procedure Set_True (S : in out Suspension_Object);
   procedure Set_False (S : in out Suspension_Object);
   function Current_State (S : Suspension_Object) return Boolean is (S.Current_State);
   procedure Suspend_Until_True (S : in out Suspension_Object);
end Ada.Synchronous_Task_Control;

package body Ada.Synchronous_Task_Control is
   protected body Suspension_Object is
      procedure Set_True is
      begin
         Open := True;
      end Set_True;

      procedure Set_False is
      begin
         Open := False;
      end Set_False;

      function Current_State return Boolean is (Open);

      entry Suspend_Until_True when Open is
      begin
         Open := False;
      end Suspend_Until_True;
   end Suspension_Object;

   procedure Set_True (S : in out Suspension_Object) is
   begin
      S.Set_True;
   end Set_True;

   procedure Set_False (S : in out Suspension_Object) is
   begin
      S.Set_False;
   end Set_False;

   procedure Suspend_Until_True (S : in out Suspension_Object) is
   begin
      S.Suspend_Until_True;
   end Suspend_Until_True;
end Ada.Synchronous_Task_Control;
