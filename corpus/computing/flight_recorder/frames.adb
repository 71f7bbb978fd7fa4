package body Frames is
   procedure Acquire (Data : out Frame; Seed : in out Unsigned_32) is
      Oversampling : constant := 8;
      Level        : Unsigned_32 := 0;
   begin
      for Sample of Data loop
         for Reading in 1 .. Oversampling loop
            Seed := Seed * 1_664_525 + 1_013_904_223;
            Level := (3 * Level + Shift_Right (Seed, 24)) / 4;
         end loop;
         Sample := Unsigned_8 (Level / 8);
      end loop;
   end Acquire;

   function CRC (Data : Frame) return Unsigned_32 is
      Sum : Unsigned_32 := Unsigned_32'Last;
   begin
      for Byte of Data loop
         Sum := Sum xor Unsigned_32 (Byte);
         for Bit in 1 .. 8 loop
            Sum := Shift_Right (Sum, 1) xor (16#EDB8_8320# and -(Sum and 1));
         end loop;
      end loop;
      return not Sum;
   end CRC;

   function Packed_Size (Data : Frame) return Natural is
      Window  : constant := 24;
      Longest : constant := 16;
      Next    : Positive := Data'First + Window;
      Size    : Natural := Window;
   begin
      while Next <= Data'Last - Longest loop
         declare
            Best   : Positive := 1;
            Length : Natural;
         begin
            for Back in 1 .. Window loop
               Length := 0;
               while Length < Longest and then Data (Next + Length) = Data (Next + Length - Back)
               loop
                  Length := Length + 1;
               end loop;
               Best := Natural'Max (Best, Length);
            end loop;
            Size := Size + Natural'Min (Best, 2);
            Next := Next + Best;
         end;
      end loop;
      return Size + Data'Last - Next + 1;
   end Packed_Size;

   procedure Add_Parity (Data : Frame; Parity : in out Frame) is
      Symbol : Unsigned_8 := 0;
   begin
      for I in Frame'Range loop
         Symbol := Symbol xor Data (I);
         for Power in 1 .. 8 loop
            Symbol := Shift_Left (Symbol, 1) xor (16#1D# and -Shift_Right (Symbol, 7));
         end loop;
         Parity (I) := Parity (I) xor Symbol;
      end loop;
   end Add_Parity;
end Frames;
