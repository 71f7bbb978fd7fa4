package body Brake is
   protected body Demand is
      procedure Trip is
      begin
         Current := Tripped;
      end Trip;

      entry Await_Trip when Current = Tripped is
      begin
         Current := Braking;
      end Await_Trip;

      procedure Standstill is
      begin
         Current := Released;
      end Standstill;

      entry Await_Release when Current = Released is
      begin
         null;
      end Await_Release;
   end Demand;
end Brake;
