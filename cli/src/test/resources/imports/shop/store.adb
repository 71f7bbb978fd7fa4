package body Store is
   task body Server is
      Log : Sum := (Value => 1);
   begin
      loop
         select
            accept Get (Key : in out Word) do
               Post (Key);
               for I in 1 .. 100_000 loop
                  Key := (Key xor Key / 128) * 1_664_525 + 1;
               end loop;
            end Get;
            Post (Log);
            for I in 1 .. 200_000 loop
               Log.Value := (Log.Value xor Log.Value / 128) * 1_664_525 + 1;
            end loop;
         or
            terminate;
         end select;
      end loop;
   end Server;

   protected body Totals is
      procedure Add (Key : Word) is
      begin
         Total := Total + Key;
         Held := Held + 1;
      end Add;

      entry Take (Key : out Word) when Held > 0 is
      begin
         Key := Total.Value;
         Churn (Key, 800_000);
         Held := Held - 1;
      end Take;
   end Totals;
end Store;
