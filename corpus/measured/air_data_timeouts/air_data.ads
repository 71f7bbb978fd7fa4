package Air_Data is
   type Knots is range 0 .. 600;

   task Computer is
      entry Read (Speed : out Knots);
   end Computer;
end Air_Data;
