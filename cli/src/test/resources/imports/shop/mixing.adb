package body Mixing is
   procedure Mix (X : in out Ledger.Word) is
      use Ledger;
   begin
      for I in 1 .. Steps loop
         X := (X xor X / 128) * 1_664_525 + 1;
      end loop;
   end Mix;
end Mixing;
