--  RM D.15. Each event has a task that runs its handler.
package Ada.Real_Time.Timing_Events is
   type Timing_Event is tagged limited private;
   type Timing_Event_Handler is access protected procedure (Event : in out Timing_Event);

   procedure Set_Handler
     (Event : in out Timing_Event; At_Time : Time; Handler : Timing_Event_Handler);
   procedure Set_Handler
     (Event : in out Timing_Event; In_Time : Time_Span; Handler : Timing_Event_Handler);
   procedure Cancel_Handler (Event : in out Timing_Event; Cancelled : out Boolean);
   function Current_Handler (Event : Timing_Event) return Timing_Event_Handler;
   function Time_Of_Event (Event : Timing_Event) return Time;
private
   task type Event_Timer (Event : access Timing_Event) with Interrupt_Priority => 98 is
      entry Set_Handler;
   end Event_Timer;

   type Timing_Event is tagged limited record
      Is_Set  : Boolean := False;
      Due     : Time := Time_First;
      Handler : Timing_Event_Handler;
      Firing  : Boolean := False;
      Timer   : Event_Timer (Timing_Event'Access);
   end record;
end Ada.Real_Time.Timing_Events;

package body Ada.Real_Time.Timing_Events is
   task body Event_Timer is
   begin
      loop
         select
            accept Set_Handler;
         or when Event.Is_Set =>
            delay until Event.Due;
            if Event.Is_Set and Event.Due <= Clock then
               Event.Is_Set := False;
               Event.Firing := True;
               Event.Handler (Event.all);
               Event.Firing := False;
            end if;
         or
            --  Ada forbids this beside a delay, but an event that is set keeps no master waiting.
            terminate;
         end select;
      end loop;
   end Event_Timer;

   procedure Set_Handler
     (Event : in out Timing_Event; At_Time : Time; Handler : Timing_Event_Handler) is
   begin
      Event.Due := At_Time;
      Event.Handler := Handler;
      Event.Is_Set := Handler /= null;
      --  A timer that is not waiting sees the change on its next round.
      if not Event.Firing then
         select
            Event.Timer.Set_Handler;
         else
            null;
         end select;
      end if;
   end Set_Handler;

   procedure Set_Handler
     (Event : in out Timing_Event; In_Time : Time_Span; Handler : Timing_Event_Handler) is
   begin
      Set_Handler (Event, At_Time => Clock + In_Time, Handler => Handler);
   end Set_Handler;

   procedure Cancel_Handler (Event : in out Timing_Event; Cancelled : out Boolean) is
   begin
      Cancelled := Event.Is_Set;
      Event.Is_Set := False;
   end Cancel_Handler;

   function Current_Handler (Event : Timing_Event) return Timing_Event_Handler is
     (if Event.Is_Set then Event.Handler else null);

   function Time_Of_Event (Event : Timing_Event) return Time is
     (if Event.Is_Set then Event.Due else Time_First);
end Ada.Real_Time.Timing_Events;
