package Railway is
   type Route_Id is range 1 .. 4;
   type Zone is (North, South);
   type Event is (Route_Set, Route_Released, Occupancy_Changed);
end Railway;
