pragma Ada_2005;
pragma Style_Checks (Off);
pragma Warnings (Off);
pragma Suppress (All_Checks);

with Ada.Unchecked_Conversion;
with Interfaces.C; use Interfaces.C;
with System.Storage_Elements; use System, System.Storage_Elements;

--  For Linux and other POSIX systems. The block is a mapped file, which outlives the program.

package body Rendez_Host is

   --  Only so many tasks keep a file open for their scheduling figures.
   Most_Watched : constant := 256;

   Own_Slot : Integer := -1;
   Switches : long := 0;
   Queued   : Real := 0.0;
   pragma Thread_Local_Storage (Own_Slot);
   pragma Thread_Local_Storage (Switches);
   pragma Thread_Local_Storage (Queued);

   Figures : array (0 .. Most_Watched - 1) of Address := (others => Null_Address);

   function Getenv (Name : Address) return Address;
   function Strlen (Text : Address) return size_t;
   function Fopen (Name, Mode : Address) return Address;
   function Fileno (File : Address) return int;
   procedure Fclose (File : Address);
   function Ftruncate (File : int; Length : long) return int;
   function Pread (File : int; Into : Address; Length : size_t; From : long) return long;
   function Mmap
     (Near : Address; Length : size_t; Rights, Flags, File : int; From : long) return Address;
   function Getrusage (Who : int; Into : Address) return int;
   procedure Usleep (Microseconds : unsigned);
   pragma Import (C, Getenv, "getenv");
   pragma Import (C, Strlen, "strlen");
   pragma Import (C, Fopen, "fopen");
   pragma Import (C, Fileno, "fileno");
   pragma Import (C, Fclose, "fclose");
   pragma Import (C, Ftruncate, "ftruncate");
   pragma Import (C, Pread, "pread");
   pragma Import (C, Mmap, "mmap");
   pragma Import (C, Getrusage, "getrusage");
   pragma Import (C, Usleep, "usleep");

   --  Only Linux has the first of these, and only there are the others called.
   function Get_Affinity (Process : int; Size : size_t; Mask : Address) return int;
   function Get_Scheduler (Process : int) return int;
   function Get_Resolution (Clock : int; Into : Address) return int;
   function Getpid return int;
   function Sysconf (Name : int) return long;
   pragma Import (C, Get_Affinity, "sched_getaffinity");
   pragma Import (C, Get_Scheduler, "sched_getscheduler");
   pragma Import (C, Get_Resolution, "clock_getres");
   pragma Import (C, Getpid, "getpid");
   pragma Import (C, Sysconf, "sysconf");
   pragma Weak_External (Get_Affinity);
   pragma Weak_External (Get_Scheduler);

   function Open_File (Name, Mode : String) return Address is
      C_Name : constant String := Name & ASCII.NUL;
      C_Mode : constant String := Mode & ASCII.NUL;
   begin
      return Fopen (C_Name'Address, C_Mode'Address);
   end Open_File;

   --  Each run gets a file of its own: Name, then Name.1 and so on.
   function Create (Name : String) return Address is
      File : Address := Open_File (Name, "w+x");
   begin
      for Run in 1 .. 9_999 loop
         exit when File /= Null_Address;
         declare
            Suffix : String := Integer'Image (Run);
         begin
            Suffix (Suffix'First) := '.';
            File := Open_File (Name & Suffix, "w+x");
         end;
      end loop;
      return File;
   end Create;

   function Create return Address is
      Variable : constant String := "RENDEZ_DATA" & ASCII.NUL;
      Value    : constant Address := Getenv (Variable'Address);
   begin
      if Value = Null_Address then
         return Create ("rendez.data");
      end if;
      declare
         Name : String (1 .. Natural (Strlen (Value)));
         pragma Import (Ada, Name);
         for Name'Address use Value;
      begin
         return Create (Name);
      end;
   end Create;

   function Open return Block_Access is
      function To_Block is new Ada.Unchecked_Conversion (Address, Block_Access);
      Read_Write : constant := 3;
      Shared     : constant := 1;
      Bytes      : constant long := Block'Max_Size_In_Storage_Elements;
      File       : constant Address := Create;
      Mapped     : Address := Null_Address;
   begin
      if File /= Null_Address then
         if Ftruncate (Fileno (File), Bytes) = 0 then
            Mapped := Mmap (Null_Address, size_t (Bytes), Read_Write, Shared, Fileno (File), 0);
         end if;
         Fclose (File);
      end if;
      if To_Integer (Mapped) = Integer_Address'Last then
         return null;
      end if;
      return To_Block (Mapped);
   end Open;

   procedure Describe (Head : in out Header) is
      use Interfaces;
      Ordinary_Policy : constant := 0;
      Coarse_Clock    : constant := 6;
      Cores_Online    : constant := 84;

      type Bits is array (1 .. 1024) of Boolean;
      pragma Pack (Bits);
      Mask       : Bits := (others => False);
      Resolution : array (1 .. 4) of long := (others => 0);
   begin
      if Get_Affinity'Address = Null_Address
        or else Get_Affinity (Getpid, Bits'Size / 8, Mask'Address) /= 0
      then
         return;
      end if;
      for Core in Mask'Range loop
         Head.Cores := Head.Cores + Boolean'Pos (Mask (Core));
      end loop;
      if Get_Scheduler (0) = Ordinary_Policy
        and then Get_Resolution (Coarse_Clock, Resolution'Address) = 0
      then
         Head.Tick := Real (Resolution (2)) * 1.0E-9;
         Head.Machine_Cores := Unsigned_32 (Sysconf (Cores_Online));
      end if;
   end Describe;

   procedure Pause is
   begin
      Usleep (100);
   end Pause;

   function Slot return Integer is
   begin
      return Own_Slot;
   end Slot;

   procedure Set_Slot (Index : Natural) is
      Before : Real;
   begin
      Own_Slot := Index;
      if Index in Figures'Range then
         if Figures (Index) /= Null_Address then
            Fclose (Figures (Index));
         end if;
         Figures (Index) := Open_File ("/proc/thread-self/schedstat", "re");
      end if;
      Before := Asleep (0.0);
   end Set_Slot;

   --  The seconds for which this thread has been ready and not running: the second figure.
   function Time_Queued return Real is
      Text        : String (1 .. 80);
      Length      : long := 0;
      Figure      : Positive := 1;
      Nanoseconds : Real := 0.0;
      use type Real;
   begin
      if Own_Slot in Figures'Range and then Figures (Own_Slot) /= Null_Address then
         Length := Pread (Fileno (Figures (Own_Slot)), Text'Address, Text'Length, 0);
      end if;
      for I in 1 .. Integer (Length) loop
         if Text (I) = ' ' then
            Figure := Figure + 1;
         elsif Figure = 2 then
            Nanoseconds := 10.0 * Nanoseconds + Real (Character'Pos (Text (I)) - 48);
         end if;
      end loop;
      return Nanoseconds * 1.0E-9;
   end Time_Queued;

   function Asleep (Gap : Real) return Real is
      use type Real;
      This_Thread  : constant := 1;
      Voluntary    : constant := 16;
      Usage        : array (0 .. 35) of long;
      Slept        : Boolean := True;
      Queued_Until : constant Real := Queued;
   begin
      if Getrusage (This_Thread, Usage'Address) = 0 then
         Slept := Usage (Voluntary) /= Switches;
         Switches := Usage (Voluntary);
      end if;
      Queued := Time_Queued;
      if Slept then
         return Real'Max (0.0, Gap - (Queued - Queued_Until));
      end if;
      return 0.0;
   end Asleep;

   function Needs_Saving return Boolean is
   begin
      return False;
   end Needs_Saving;

   procedure Save (Data : Block) is null;

end Rendez_Host;
