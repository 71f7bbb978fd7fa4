package body Crossing is
   Barrier_Travel : constant Duration := 0.006;

   task body Controller is separate;
end Crossing;
