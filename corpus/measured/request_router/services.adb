with Dice;

package body Services is
   task type Back_End is
      entry Serve (Item : Request);
   end Back_End;

   Index, Ledger : Back_End;

   task body Back_End is
   begin
      loop
         accept Serve (Item : Request) do
            delay Dice.Exp (0.014);  -- rendez: time exp(14ms)
         end Serve;
      end loop;
   end Back_End;

   task body Router is
   begin
      loop
         select
            accept Search (Item : Request) do
               delay 0.002;
               requeue Index.Serve with abort;
            end Search;
         or
            accept Pay (Item : Request) do
               delay Dice.Exp (0.005);  -- rendez: time exp(5ms)
               requeue Ledger.Serve;
            end Pay;
         end select;
      end loop;
   end Router;
end Services;
