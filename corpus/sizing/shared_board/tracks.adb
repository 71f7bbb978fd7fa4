package body Tracks is
   Picture : array (Track_Id) of Position;

   --  Moves the estimate a part of the way to the new plot.
   procedure Smooth (Estimate : in out Position; Seen : Position) is
      Gain : constant Float := 0.3;
   begin
      Estimate.East  := Estimate.East + Gain * (Seen.East - Estimate.East);
      Estimate.North := Estimate.North + Gain * (Seen.North - Estimate.North);
   end Smooth;

   task body Store is
   begin
      loop
         accept Update (Track : Track_Id; Seen : Position) do
            Smooth (Picture (Track), Seen);  -- rendez: time exp(10ms)
         end Update;
         delay 0.0;  --  Give the board's other work a turn.
      end loop;
   end Store;
end Tracks;
