package body Texts is
   procedure Compose (Text : out String; Seed : in out Digest) is
   begin
      for Letter of Text loop
         Seed := Seed * 6_364_136_223_846_793_005 + 1;
         Letter := Character'Val (Character'Pos ('a') + Seed / 2**40 mod 26);
      end loop;
   end Compose;

   function Closest_Match (Pattern, Text : String) return Natural is
      Column          : array (0 .. Pattern'Length) of Natural;
      Best            : Natural := Pattern'Length;
      Diagonal, Edits : Natural;
   begin
      for Row in Column'Range loop
         Column (Row) := Row;
      end loop;
      for Letter of Text loop
         Diagonal := 0;
         for Row in 1 .. Column'Last loop
            Edits := Diagonal + Boolean'Pos (Letter /= Pattern (Pattern'First + Row - 1));
            Diagonal := Column (Row);
            Column (Row) := Natural'Min (Edits, 1 + Natural'Min (Diagonal, Column (Row - 1)));
         end loop;
         Best := Natural'Min (Best, Column (Column'Last));
      end loop;
      return Best;
   end Closest_Match;

   function Seal (Text : String) return Digest is
      Rounds : constant := 400;
      Sum    : Digest := 14_695_981_039_346_656_037;
   begin
      for Round in 1 .. Rounds loop
         for Letter of Text loop
            Sum := (Sum xor Character'Pos (Letter)) * 1_099_511_628_211;
         end loop;
      end loop;
      return Sum;
   end Seal;
end Texts;
