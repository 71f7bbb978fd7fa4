with Ledger;
with Ledger.Audit;
with Mixing;
with Store;

procedure Shop is
   Rounds : constant := 100;

   package Hashes is new Mixing (Steps => 100_000);

   task type Client;

   task body Client is
      Key : Ledger.Word := 1;

      procedure Prepare is
      begin
         Ledger.Churn (Key, 300_000);
      end Prepare;
   begin
      for Round in 1 .. Rounds loop
         Prepare;
         Store.Server.Get (Key);
         if Ledger.Is_Rare (Round) then
            Store.Totals.Add (Key);
            Store.Totals.Take (Key);
         end if;
         Hashes.Mix (Key);
      end loop;
      Ledger.Audit.Check (Key);
   end Client;

   Clients : array (1 .. 2) of Client;
begin
   null;
end Shop;
