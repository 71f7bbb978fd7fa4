package Texts is
   type Digest is mod 2**64;

   --  Fills Text with letters. Seed moves on.
   procedure Compose (Text : out String; Seed : in out Digest);

   --  The fewest edits that turn Pattern into some part of Text.
   function Closest_Match (Pattern, Text : String) return Natural;

   --  A hash that is slow on purpose, so that forging one is slow too.
   function Seal (Text : String) return Digest;
end Texts;
