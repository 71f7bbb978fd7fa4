with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions;
with Ada.Numerics.Float_Random;         use Ada.Numerics.Float_Random;
with Bounded_Buffers;
with Segments;                          use Segments;

--  Crawlers queue the documents of each site that they fetch. Indexers sort and write them.
procedure Main is
   Crawler_Count : constant := 3;
   Indexer_Count : constant := 2;

   package Document_Buffers is new Bounded_Buffers (Document, Capacity => 3);
   Pending : Document_Buffers.Buffer;

   task type Crawler;
   task type Indexer;

   task body Crawler is
      Network : Generator;
      Found   : Document;
   begin
      Reset (Network);
      loop
         delay Duration (-0.014 * Log (Float'Max (Random (Network), 1.0E-6)));
         for Page in 1 .. 1 + Natural (4.0 * Random (Network)) loop
            Found.Seed := Word (1.0E6 * Random (Network));
            Found.Words := 3_000 + Natural (12_000.0 * Random (Network));
            Pending.Put (Found);
         end loop;
      end loop;
   end Crawler;

   task body Indexer is
      Job      : Document;
      Distinct : Positive;
   begin
      loop
         Pending.Take (Job);
         Distinct := Build (Job);
         delay Write_Time (Distinct);
      end loop;
   end Indexer;

   Crawlers : array (1 .. Crawler_Count) of Crawler;
   Indexers : array (1 .. Indexer_Count) of Indexer;
begin
   null;
end Main;
