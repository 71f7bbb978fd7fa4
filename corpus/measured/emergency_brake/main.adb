with Brake;
with Dice;

procedure Main is
   task Operation;
   task Protection;

   task body Operation is
   begin
      loop
         select
            Brake.Demand.Await_Trip;
            delay Dice.Uniform (0.004, 0.012);  -- rendez: time uniform(4ms, 12ms)
            Brake.Demand.Standstill;
         then abort
            delay Dice.Uniform (0.010, 0.030);  -- rendez: time uniform(10ms, 30ms)
         end select;
         delay 0.005;  --  Work out the next profile.
      end loop;
   end Operation;

   task body Protection is
   begin
      loop
         delay Dice.Exp (0.030);  -- rendez: time exp(30ms)
         Brake.Demand.Trip;
         Brake.Demand.Await_Release;
      end loop;
   end Protection;
begin
   null;
end Main;
