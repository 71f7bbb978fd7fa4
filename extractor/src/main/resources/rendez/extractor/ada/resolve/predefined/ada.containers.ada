package Ada.Containers is
   type Count_Type is range 0 .. 2 ** 31 - 1;
end Ada.Containers;
