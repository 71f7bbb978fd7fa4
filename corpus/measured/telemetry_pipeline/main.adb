with Bounded_Buffers;
with Dice;

procedure Main is
   type Frame is mod 2 ** 16;
   type Sample is record
      Source : Frame;
      Value  : Float;
   end record;

   package Frame_Buffers is new Bounded_Buffers (Frame);
   package Sample_Buffers is new Bounded_Buffers (Element => Sample);

   Raw        : Frame_Buffers.Buffer (Capacity => 3);
   Decoded    : Sample_Buffers.Buffer (Capacity => 1);
   Calibrated : Sample_Buffers.Buffer (Capacity => 2);

   task Decoder;
   task Calibrator;
   task Archiver;

   task body Decoder is
      Input : Frame;
   begin
      loop
         Raw.Get (Input);
         delay Dice.Uniform (0.004, 0.012);  -- rendez: time uniform(4ms, 12ms)
         Decoded.Put ((Source => Input, Value => Float (Input)));
      end loop;
   end Decoder;

   task body Calibrator is
      Item : Sample;
   begin
      loop
         Decoded.Get (Item);
         delay Dice.Exp (0.009);  -- rendez: time exp(9ms)
         Item.Value := Item.Value * 0.25;
         Calibrated.Put (Item);
      end loop;
   end Calibrator;

   task body Archiver is
      Item : Sample;
   begin
      loop
         Calibrated.Get (Item);
         delay Dice.Exp (0.011);  -- rendez: time exp(11ms)
      end loop;
   end Archiver;

   Received : Frame := 0;
begin
   loop
      delay Dice.Exp (0.010);  -- rendez: time exp(10ms)
      Received := Received + 1;
      Raw.Put (Received);
   end loop;
end Main;
