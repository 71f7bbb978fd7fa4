with Dice;
with Navigation;

procedure Main is
   task Filter;
   task type Instrument;

   task body Filter is
   begin
      loop
         delay Dice.Exp (0.100);  -- rendez: time exp(100ms)
         Navigation.State.Correct ((Latitude => 51.5, Longitude => -0.5));
      end loop;
   end Filter;

   task body Instrument is
      Shown : Navigation.Position;
   begin
      loop
         delay Dice.Exp (0.090);  -- rendez: time exp(90ms)
         Shown := Navigation.State.Extrapolated;
      end loop;
   end Instrument;

   Instruments : array (1 .. 3) of Instrument;
begin
   null;
end Main;
