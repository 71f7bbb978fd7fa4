package body Journeys is
   function Energy_Used (Journey : Positive) return Kilowatt_Hours is
      Step   : constant := 0.01;
      Mass   : constant := 4.0E5;
      Metres : constant Long_Float := Long_Float (5_000 + Journey**2 mod 1_009 * 80);
      Speed  : Long_Float := 1.0;
      Force  : Long_Float;

      Covered, Joules : Long_Float := 0.0;
   begin
      while Covered < Metres loop
         Force := Long_Float'Min (2.0E5, 2.0E6 / Speed);
         Speed := Speed + Step * (Force - 6.0E3 - 12.0 * Speed**2) / Mass;
         Covered := Covered + Step * Speed;
         Joules := Joules + Step * Speed * Force;
      end loop;
      return Kilowatt_Hours (Joules / 3.6E6);
   end Energy_Used;

   function Price (Energy : Kilowatt_Hours) return Natural is
      Contracts : constant := 400;
      Cheapest  : array (0 .. 3_600) of Natural := (0 => 0, others => 1_000_000);
   begin
      for Block in 1 .. Contracts loop
         for Amount in Block .. Cheapest'Last loop
            Cheapest (Amount) :=
              Natural'Min (Cheapest (Amount), Cheapest (Amount - Block) + 40 + 11 * Block);
         end loop;
      end loop;
      return Cheapest (Natural'Min (Natural (Energy), Cheapest'Last));
   end Price;
end Journeys;
