pragma Ada_2005;
pragma Style_Checks (Off);
pragma Warnings (Off);

with Rendez_Data; use Rendez_Data;

--  All that the probes need of the system, beyond standard Ada. Nothing here may need elaboration.

package Rendez_Host is

   --  A block of zeros; null if there is none to be had.
   function Open return Block_Access;

   --  Fills in what is known of the cores and the scheduler. Cores stays 0 where Asleep cannot tell
   --  sleep from preemption.
   procedure Describe (Head : in out Header);

   --  Lets another task run.
   procedure Pause;

   --  The slot of the running task; -1 until Set_Slot has given it one.
   function Slot return Integer;
   procedure Set_Slot (Index : Natural);

   --  How much of Gap, for which the running task has just been off the processor, it spent
   --  blocked rather than ready to run.
   function Asleep (Gap : Real) return Real;

   --  Whether Save has anything to do.
   function Needs_Saving return Boolean;
   procedure Save (Data : Block);

end Rendez_Host;
