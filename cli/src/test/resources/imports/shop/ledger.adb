package body Ledger is
   procedure Churn (X : in out Word; Steps : Natural) is
   begin
      for I in 1 .. Steps loop
         X := (X xor X / 128) * 1_664_525 + 1;
      end loop;
   end Churn;

   procedure Post (X : in out Word) is
   begin
      for I in 1 .. 200_000 loop
         X := (X xor X / 128) * 1_664_525 + 1;
      end loop;
   end Post;

   procedure Post (X : in out Sum) is
   begin
      for I in 1 .. 400_000 loop
         X.Value := (X.Value xor X.Value / 128) * 1_664_525 + 1;
      end loop;
   end Post;

   function "+" (Left : Sum; Right : Word) return Sum is
      X : Word := Left.Value + Right;
   begin
      for I in 1 .. 500_000 loop
         X := (X xor X / 128) * 1_664_525 + 1;
      end loop;
      return (Value => X);
   end "+";

   function Is_Rare (Round : Integer) return Boolean is
   begin
      return Integer'Image (Round mod 4) = " 0";
   end Is_Rare;
end Ledger;
