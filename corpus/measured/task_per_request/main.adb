with Dice;

procedure Main is
   task type Account_Store is
      entry Authenticate;
      entry Load_Profile;
   end Account_Store;

   task type Request (Store : not null access Account_Store);
   type Request_Access is access Request;

   task body Account_Store is
   begin
      loop
         select
            accept Authenticate do
               delay 0.004;
            end Authenticate;
         or
            accept Load_Profile do
               delay Dice.Uniform (0.002, 0.008);  -- rendez: time uniform(2ms, 8ms)
            end Load_Profile;
         end select;
      end loop;
   end Account_Store;

   task body Request is
   begin
      Store.Authenticate;
      delay Dice.Exp (0.010);  -- rendez: time exp(10ms)
      Store.Load_Profile;
   end Request;

   Accounts : aliased Account_Store;
   Latest   : Request_Access;
begin
   loop
      delay Dice.Exp (0.018);  -- rendez: time exp(18ms)
      Latest := new Request (Accounts'Access);
   end loop;
end Main;
