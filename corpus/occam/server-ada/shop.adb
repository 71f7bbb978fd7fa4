--  Three tills look up prices in one catalogue.
procedure Shop is
   Items : constant := 1000;

   task Catalogue is
      entry Ask (Item : Integer; Price : out Integer);
   end Catalogue;

   task type Till;

   task body Catalogue is
   begin
      loop
         accept Ask (Item : Integer; Price : out Integer) do
            Price := (Item * 7) mod 500;  -- rendez: time exp(4ms)
         end Ask;
      end loop;
   end Catalogue;

   task body Till is
      Item  : Integer := 0;
      Price : Integer;
   begin
      loop
         delay 0.02;  -- rendez: time exp(20ms)
         Item := (Item * 17 + 3) mod Items;
         Catalogue.Ask (Item, Price);
      end loop;
   end Till;

   Tills : array (1 .. 3) of Till;
begin
   null;
end Shop;
