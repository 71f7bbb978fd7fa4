pragma Ada_2005;
pragma Style_Checks (Off);
pragma Warnings (Off);

with Interfaces; use Interfaces;

--  The block that the probes fill, and that rendez reads. Each task writes its own cells only, and
--  the block makes sense at every instant, so the program may be stopped in any way.

package Rendez_Data is
   pragma Preelaborate;

   --  These say which sources were instrumented, and how.
   Layout : constant := @LAYOUT@;
   Probes : constant := @PROBES@;
   Slots  : constant := @SLOTS@;
   Cells  : constant := @CELLS@;

   --  How long to record before Save is called, where it has to be.
   Window : constant := @SECONDS@;

   Magic : constant := 16#52_44_5A_31#;

   subtype Real is IEEE_Float_64;

   type Header is record
      Magic, Layout, Slots, Cells : Unsigned_32;
      Cores                       : Unsigned_32;
      Lost                        : Unsigned_32;  --  1 if a table was full
      Probe_Cost                  : Real;
      Tick                        : Real;  --  of Linux's ordinary scheduler, or else 0
      Machine_Cores               : Unsigned_32;
      Wakes                       : Unsigned_32;  --  of tasks that were waiting to accept
      Wake_Time                   : Real;
      Spare                       : Real;
   end record;
   pragma Convention (C, Header);

   Unused : constant := 0;
   Busy   : constant := 1;
   Idle   : constant := 2;

   subtype Task_Name is String (1 .. 48);

   --  One task, or several of one name that ran one after another.
   type Slot is record
      State     : aliased Unsigned_32;
      Task_Body : Unsigned_32;
      Last_Seen : Real;
      Name      : Task_Name;
   end record;
   pragma Convention (C, Slot);

   --  Sums for one slot and one segment. Probe P starts segment 2 P, which goes on as 2 P + 1
   --  after a body that it called.
   type Cell is record
      Key                      : aliased Unsigned_32;  --  1 + segment + 2 * Probes * slot
      Spare                    : Unsigned_32;
      Started, Done            : Real;
      Busy, Busy_Squared       : Real;
      Blocked, Blocked_Squared : Real;
      Before, Before_By_Busy   : Real;  --  the processor time since the last tasking statement
      Calls, Call_Time         : Real;
      Served, Service          : Real;
   end record;
   pragma Convention (C, Cell);

   type Slot_Table is array (0 .. Slots - 1) of Slot;
   type Cell_Table is array (Unsigned_32 range 0 .. Cells - 1) of aliased Cell;

   type Block is record
      Head  : Header;
      Tasks : Slot_Table;
      Sums  : Cell_Table;
   end record;
   pragma Convention (C, Block);
   pragma Suppress_Initialization (Block);

   type Block_Access is access all Block;

   --  Changes Item from Old to Wanted in one step, and tells whether it did.
   function Swap (Item : access Unsigned_32; Old, Wanted : Unsigned_32) return Boolean;
   pragma Import (Intrinsic, Swap, "__sync_bool_compare_and_swap_4");

end Rendez_Data;
