with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
with GNAT.Semaphores;
with System;

package Credits is
   Link : GNAT.Semaphores.Counting_Semaphore (1, GNAT.Semaphores.Default_Ceiling);

   protected Bucket with Interrupt_Priority => System.Interrupt_Priority'Last is
      procedure Start;
      entry Take;
   private
      procedure Refill (Event : in out Timing_Event);
      Left : Natural := 0;
   end Bucket;
end Credits;
