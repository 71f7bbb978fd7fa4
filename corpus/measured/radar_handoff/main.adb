with Dice;
with Radar;

procedure Main is
begin
   loop
      delay Dice.Exp (0.020);  -- rendez: time exp(20ms)
      Radar.Track_File.Snapshot;
   end loop;
end Main;
