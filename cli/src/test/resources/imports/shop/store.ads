with Ledger; use Ledger;
package Store is
   task Server is
      entry Get (Key : in out Word);
   end Server;

   protected Totals is
      procedure Add (Key : Word);
      entry Take (Key : out Word);
   private
      Total : Sum := (Value => 0);
      Held  : Natural := 0;
   end Totals;
end Store;
