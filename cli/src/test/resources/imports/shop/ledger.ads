package Ledger is
   type Word is mod 2**32;
   type Sum is record
      Value : Word;
   end record;

   procedure Churn (X : in out Word; Steps : Natural);
   procedure Post (X : in out Word);
   procedure Post (X : in out Sum);
   function "+" (Left : Sum; Right : Word) return Sum;
   function Is_Rare (Round : Integer) return Boolean;
end Ledger;
