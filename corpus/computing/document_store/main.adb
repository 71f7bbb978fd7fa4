with Ada.Numerics.Float_Random; use Ada.Numerics.Float_Random;
with Texts;                     use Texts;

--  Sessions search a store and add to it. Now and then a search has to wait for the disk.
procedure Main is
   Session_Count : constant := 4;

   subtype Page is String (1 .. 3_000);

   task Store is
      entry Search (Pattern : String; Edits : out Natural);
      entry Append (Text : Page);
   end Store;

   task type Session;

   task body Store is
      Shelves : constant := 8;
      Archive : String (1 .. Shelves * Page'Length) := (others => ' ');
      Shelf   : Natural := 0;
      Chain   : Digest := 0 with Volatile;
   begin
      loop
         select
            accept Search (Pattern : String; Edits : out Natural) do
               if Pattern (Pattern'First) > 'u' then
                  delay 0.001 + Duration (Pattern'Length) / 20_000;
               end if;
               Edits := Closest_Match (Pattern, Archive);
            end Search;
         or
            accept Append (Text : Page) do
               Archive (Shelf * Page'Length + 1 .. (Shelf + 1) * Page'Length) := Text;
               Chain := Chain xor Seal (Text);
            end Append;
            Shelf := (Shelf + 1) mod Shelves;
         end select;
      end loop;
   end Store;

   task body Session is
      User  : Generator;
      Seed  : Digest;
      Text  : Page;
      Edits : Natural;
   begin
      Reset (User);
      Seed := Digest (1.0E6 * Random (User));
      loop
         delay Duration (0.001 + 0.010 * Random (User));
         Compose (Text, Seed);
         if Random (User) < 0.6 then
            Store.Search (Text (1 .. 8 + Natural (24.0 * Random (User))), Edits);
            Seed := Seed + Digest (Edits);
         else
            Store.Append (Text);
         end if;
      end loop;
   end Session;

   Sessions : array (1 .. Session_Count) of Session;
begin
   null;
end Main;
