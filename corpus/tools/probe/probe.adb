with Ada.Environment_Variables;
with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;   use Ada.Text_IO;
with GNAT.OS_Lib;

package body Probe is
   function Setting (Name : String) return Time_Span is
     (To_Time_Span (Duration'Value (Ada.Environment_Variables.Value (Name))));

   Opens  : constant Time := Clock + Setting ("PROBE_WARM_UP");
   Closes : constant Time := Opens + Setting ("PROBE_SECONDS");

   --  Times count from Opens, since thread-local data needs a static initial value.
   Not_Started : constant Duration := Duration'First;
   Started     : array (Site) of Duration := (others => Not_Started);
   pragma Thread_Local_Storage (Started);

   type Tally is record
      Calls, Gave_Up : Natural := 0;
      Blocked        : Duration := 0.0;
   end record;
   type Tallies is array (Site) of Tally;

   protected Totals is
      procedure Add (Call : Site; Blocked : Duration; Gave_Up : Boolean);
      procedure Print_And_Exit (Measured : Duration);
   private
      Sites : Tallies;
   end Totals;

   protected body Totals is
      procedure Add (Call : Site; Blocked : Duration; Gave_Up : Boolean) is
         Sum : Tally renames Sites (Call);
      begin
         Sum.Calls := Sum.Calls + 1;
         Sum.Gave_Up := Sum.Gave_Up + Boolean'Pos (Gave_Up);
         Sum.Blocked := Sum.Blocked + Blocked;
      end Add;

      --  Never gives up the lock, so only one task prints.
      procedure Print_And_Exit (Measured : Duration) is
      begin
         Put_Line (Measured'Image);
         for Call in Site loop
            Put_Line (Call'Image & Sites (Call).Calls'Image
                      & Sites (Call).Gave_Up'Image & Sites (Call).Blocked'Image);
         end loop;
         Flush;
         GNAT.OS_Lib.OS_Exit (0);
      end Print_And_Exit;
   end Totals;

   procedure Start (Call : Site) is
   begin
      Started (Call) := To_Duration (Clock - Opens);
   end Start;

   procedure Stop (Call : Site; Gave_Up : Boolean := False) is
      Now   : constant Time := Clock;
      Since : constant Duration := Started (Call);
   begin
      Started (Call) := Not_Started;
      if Now > Closes then
         Finish;
      elsif Now >= Opens and Since /= Not_Started then
         Totals.Add (Call, To_Duration (Now - Opens) - Since, Gave_Up);
      end if;
   end Stop;

   procedure Finish is
   begin
      Totals.Print_And_Exit (Measured => To_Duration (Clock - Opens));
   end Finish;
end Probe;
