with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions;
with Ada.Numerics.Float_Random;         use Ada.Numerics.Float_Random;

--  The line cards of a telephone exchange ask the central processor for a
--  route for each new call, and then charge the call to an account.
procedure Main is
   type Number is range 0 .. 9_999;
   type Trunk is range 0 .. 31;
   type Units is mod 2 ** 32;

   task Router is
      entry Route (Dialled : Number; Chosen : out Trunk);
   end Router;

   protected Accounts is
      procedure Charge;
   private
      Total : Units := 0;
   end Accounts;

   task type Line_Card;
   Cards : array (1 .. 20) of Line_Card;

   task body Router is
   begin
      loop
         accept Route (Dialled : Number; Chosen : out Trunk) do
            delay 0.002;  --  the look-up in the routing store
            Chosen := Trunk (Dialled mod 32);
         end Route;
      end loop;
   end Router;

   protected body Accounts is
      procedure Charge is
      begin
         Total := Total + 1;  -- rendez: time 10us
      end Charge;
   end Accounts;

   task body Line_Card is
      Dice   : Generator;
      Chosen : Trunk;
   begin
      Reset (Dice);
      loop
         delay Duration (-0.5 * Log (1.0 - 0.999_999 * Random (Dice)));  -- rendez: time exp(500ms)
         Router.Route (Number (9_999.0 * Random (Dice)), Chosen);
         delay Duration (-0.28 * Log (1.0 - 0.999_999 * Random (Dice)));  -- rendez: time exp(280ms)
         Accounts.Charge;
      end loop;
   end Line_Card;
begin
   null;
end Main;
