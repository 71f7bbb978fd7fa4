with Ledger;
generic
   Steps : Natural;
package Mixing is
   procedure Mix (X : in out Ledger.Word);
end Mixing;
