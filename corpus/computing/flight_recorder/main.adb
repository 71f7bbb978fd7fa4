with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions;
with Ada.Numerics.Float_Random;         use Ada.Numerics.Float_Random;
with Frames;                            use Frames;
with Interfaces;                        use Interfaces;

--  Acquisition units hand frames to a recorder, which adds parity after it has let them go.
procedure Main is
   Unit_Count : constant := 4;
   Mean_Gap   : constant := 0.007;

   task Recorder is
      entry Store (Data : Frame; Receipt : out Unsigned_32);
   end Recorder;

   task type Acquisition_Unit;

   task body Recorder is
      Latest : Frame;
      Parity : Frame := (others => 0);
      Used   : Unsigned_64 := 0;
   begin
      loop
         accept Store (Data : Frame; Receipt : out Unsigned_32) do
            Latest := Data;
            Receipt := CRC (Data);
            Used := Used + Unsigned_64 (Packed_Size (Data));
         end Store;
         Add_Parity (Latest, Parity);
      end loop;
   end Recorder;

   task body Acquisition_Unit is
      Events  : Generator;
      Data    : Frame;
      Seed    : Unsigned_32 := 1;
      Receipt : Unsigned_32;
   begin
      Reset (Events);
      loop
         delay Duration (-Mean_Gap * Log (Float'Max (Random (Events), 1.0E-6)));
         Acquire (Data, Seed);
         Recorder.Store (Data, Receipt);
         Seed := Seed xor Receipt;
      end loop;
   end Acquisition_Unit;

   Units : array (1 .. Unit_Count) of Acquisition_Unit;
begin
   null;
end Main;
