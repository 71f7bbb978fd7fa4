with Dice;
with Line; use Line;

procedure Main is
   Station : constant Section := 0;

   task type Train (Start : Section);

   task body Train is
      Here : Section := Start;
   begin
      Signals.Enter (Here);
      loop
         delay Dice.Exp (0.010);  -- rendez: time exp(10ms)
         if Here = Station then
            delay 0.020;
         end if;
         Signals.Enter (Here + 1);
         delay 0.003;  --  The tail clears the overlap.
         Signals.Clear (Behind => Here);
         Here := Here + 1;
      end loop;
   end Train;

   First  : Train (Start => 0);
   Second : Train (Start => 2);
   Third  : Train (Start => 4);
begin
   null;
end Main;
