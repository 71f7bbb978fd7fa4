--  The storage driver, which is written in C.
package Device is
   procedure Encode with Import, Convention => C;
   procedure Write (Block : Integer) with Import, Convention => C, External_Name => "write_block";
   procedure Seal with Import, Convention => C;
   procedure Open_Next with Import, Convention => C;
   procedure Probe with Import, Convention => C;
   function Segment_Full return Boolean with Import;
   function Slot_Matches return Boolean with Import;
end Device;
