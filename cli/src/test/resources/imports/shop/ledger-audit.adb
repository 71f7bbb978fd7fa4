package body Ledger.Audit is
   procedure Check (X : in out Word) is
   begin
      for I in 1 .. 3_000_000 loop
         X := (X xor X / 128) * 1_664_525 + 1;
      end loop;
   end Check;
end Ledger.Audit;
