package body Filters is
   Taps : constant := 128;

   function Smoothed_Power (Samples : Signal) return Float is
      Power  : Float := 0.0;
      Output : Float;
   begin
      for Last in Samples'First + Taps .. Samples'Last loop
         Output := 0.0;
         for Tap in 1 .. Taps loop
            Output := Output + Float (Tap) * Samples (Last - Taps + Tap);
         end loop;
         Power := Power + (Output / Float (Taps * (Taps + 1) / 2))**2;
      end loop;
      return Power / Float (Samples'Length);
   end Smoothed_Power;
end Filters;
