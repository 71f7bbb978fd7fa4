package Fuel is
   type Tank is (Left_Wing, Centre, Right_Wing);
   type Kilograms is range 0 .. 60_000;

   task Computer is
      entry Quantity (Of_Tank : Tank; Mass : out Kilograms);
      entry Quantity (Total : out Kilograms);
   end Computer;
end Fuel;
