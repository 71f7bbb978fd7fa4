with Ada.Real_Time; use Ada.Real_Time;

package body Credits is
   Period : constant Time_Span := Milliseconds (100);
   Tick   : Timing_Event;
   Due    : Time := Clock;

   protected body Bucket is
      procedure Start is
      begin
         Due := Due + Period;
         Tick.Set_Handler (Due, Refill'Access);
      end Start;

      procedure Refill (Event : in out Timing_Event) is
      begin
         Left := Natural'Min (Left + 5, 10);
         Due := Due + Period;
         Event.Set_Handler (Due, Refill'Access);
      end Refill;

      entry Take when Left > 0 is
      begin
         Left := Left - 1;
      end Take;
   end Bucket;
end Credits;
