pragma Ada_2005;
pragma Style_Checks (Off);
pragma Warnings (Off);
pragma Suppress (All_Checks);

with Ada.Task_Identification; use Ada.Task_Identification;
with Ada.Text_IO;
with Interfaces; use Interfaces;

--  For a target with no files. The block is static, and Save prints it on the console.

package body Rendez_Host is

   type Bytes is array (Natural range <>) of Unsigned_8;
   pragma Suppress_Initialization (Bytes);

   Size : constant := 64 + 64 * Slots + 104 * Cells;

   Memory : Bytes (0 .. Size - 1);  --  static, and so all zeros
   for Memory'Alignment use 8;

   type Owner_Table is array (0 .. Slots - 1) of Task_Id;
   pragma Suppress_Initialization (Owner_Table);
   Owners : Owner_Table;

   function Open return Block_Access is
      Data : aliased Block;
      pragma Import (Ada, Data);
      for Data'Address use Memory'Address;
   begin
      return Data'Unchecked_Access;
   end Open;

   procedure Describe (Head : in out Header) is null;

   procedure Pause is null;

   function Slot return Integer is
      Self : constant Task_Id := Current_Task;
   begin
      for Index in Owners'Range loop
         if Owners (Index) = Self then
            return Index;
         end if;
      end loop;
      return -1;
   end Slot;

   procedure Set_Slot (Index : Natural) is
      Earlier : constant Integer := Slot;
   begin
      if Earlier >= 0 then
         Owners (Earlier) := Null_Task_Id;
      end if;
      Owners (Index) := Current_Task;
   end Set_Slot;

   --  Sleeping cannot be told from being preempted, so rendez uses this for delay statements only.
   function Asleep (Gap : Real) return Real is
   begin
      return Gap;
   end Asleep;

   function Needs_Saving return Boolean is
   begin
      return True;
   end Needs_Saving;

   --  Prints each stretch of 32 bytes that is not all zero, with its offset and a check byte.
   procedure Save (Data : Block) is
      Hex  : constant String := "0123456789ABCDEF";
      Line : String (1 .. 2 * (4 + 32 + 1));
      Last : Natural;
      Sum  : Unsigned_8;

      procedure Add (Byte : Unsigned_8) is
      begin
         Line (Last + 1) := Hex (Natural (Byte / 16) + 1);
         Line (Last + 2) := Hex (Natural (Byte mod 16) + 1);
         Last := Last + 2;
         Sum := Sum + Byte;
      end Add;
   begin
      for Row in 0 .. Size / 32 - 1 loop
         if Memory (32 * Row .. 32 * Row + 31) /= Bytes'(0 .. 31 => 0) then
            Last := 0;
            Sum := 0;
            for Place in reverse 0 .. 3 loop
               Add (Unsigned_8 (32 * Row / 256 ** Place mod 256));
            end loop;
            for Offset in 32 * Row .. 32 * Row + 31 loop
               Add (Memory (Offset));
            end loop;
            Add (-Sum);
            Ada.Text_IO.Put_Line ("rendez:" & Line);
         end if;
      end loop;
      Ada.Text_IO.Put_Line ("rendez:end");
   end Save;

end Rendez_Host;
