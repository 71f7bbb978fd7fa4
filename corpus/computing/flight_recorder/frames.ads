with Interfaces; use Interfaces;

package Frames is
   type Frame is array (1 .. 32_768) of Unsigned_8;

   --  Fills Data with a smoothed noisy signal. Seed moves on.
   procedure Acquire (Data : out Frame; Seed : in out Unsigned_32);

   function CRC (Data : Frame) return Unsigned_32;

   --  The bytes that Data takes once repeats of recent bytes are replaced by references.
   function Packed_Size (Data : Frame) return Natural;

   --  Folds Data into the check symbols that let a damaged medium be read.
   procedure Add_Parity (Data : Frame; Parity : in out Frame);
end Frames;
