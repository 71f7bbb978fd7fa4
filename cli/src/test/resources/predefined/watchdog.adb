--  Ends after 0.5 s: the event is cancelled, put off until 0.5 s, and still set when the program ends.
with Ada.Real_Time; use Ada.Real_Time;
with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;

procedure Watchdog is
   type Named_Event is new Timing_Event with record
      Number : Integer := 0;
   end record;
   Event     : Named_Event;
   Cancelled : Boolean;

   protected Alarm is
      procedure Ring (Event : in out Timing_Event);
      entry Wait;
   private
      Rung : Boolean := False;
   end Alarm;

   protected body Alarm is
      procedure Ring (Event : in out Timing_Event) is
      begin
         Rung := True;
         Event.Set_Handler (Seconds (10), Ring'Unrestricted_Access);
      end Ring;

      entry Wait when Rung is
      begin
         null;
      end Wait;
   end Alarm;
begin
   Event.Set_Handler (Milliseconds (100), Alarm.Ring'Unrestricted_Access);
   Event.Cancel_Handler (Cancelled);
   if Cancelled then
      delay 0.2;
   end if;
   Event.Set_Handler (Milliseconds (100), Alarm.Ring'Unrestricted_Access);
   Set_Handler (Event, Clock + Milliseconds (300), Alarm.Ring'Unrestricted_Access);
   Alarm.Wait;
end Watchdog;
