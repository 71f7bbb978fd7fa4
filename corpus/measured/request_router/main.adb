with Dice;
with Services; use Services;

procedure Main is
   Timeout : constant Duration := 0.015;

   task type Browser;
   task type Buyer;

   task body Browser is
   begin
      loop
         delay Dice.Exp (0.025);  -- rendez: time exp(25ms)
         select
            Router.Search (1);
         or
            delay Timeout;
         end select;
      end loop;
   end Browser;

   task body Buyer is
   begin
      loop
         delay Dice.Exp (0.035);  -- rendez: time exp(35ms)
         select
            Router.Pay (2);
         or
            delay Timeout;
         end select;
      end loop;
   end Buyer;

   Browsers : array (1 .. 3) of Browser;
   Buyers   : array (1 .. 3) of Buyer;
begin
   null;
end Main;
