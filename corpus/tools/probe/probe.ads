--  Times the calls of a program that `measure` has instrumented.
--
--  PROBE_WARM_UP and PROBE_SECONDS, in the environment, give the window in
--  which calls count. The first call to end after it stops the program.
package Probe is
   type Site is range 1 .. 64;

   procedure Start (Call : Site);

   --  Does nothing unless this task has started Call and not yet stopped it.
   procedure Stop (Call : Site; Gave_Up : Boolean := False);

   --  Prints the seconds measured, then a line for each site: its number, its
   --  calls, how many gave up, and their total delay. Ends the process.
   procedure Finish;
end Probe;
