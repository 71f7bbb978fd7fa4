package Brake is
   type Mode is (Released, Tripped, Braking);

   protected Demand is
      procedure Trip;
      entry Await_Trip;
      procedure Standstill;
      entry Await_Release;
   private
      Current : Mode := Released;
   end Demand;
end Brake;
