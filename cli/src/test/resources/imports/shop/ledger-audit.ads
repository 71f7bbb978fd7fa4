package Ledger.Audit is
   procedure Check (X : in out Word);
end Ledger.Audit;
