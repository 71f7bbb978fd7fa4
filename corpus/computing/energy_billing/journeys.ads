package Journeys is
   type Kilowatt_Hours is new Long_Float;

   --  Integrates a train's motion over its journey. Journeys differ in length.
   function Energy_Used (Journey : Positive) return Kilowatt_Hours;

   --  The price in the cheapest mix of supply contracts that covers the energy.
   function Price (Energy : Kilowatt_Hours) return Natural;
end Journeys;
