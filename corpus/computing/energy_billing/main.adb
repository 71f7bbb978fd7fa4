with Ada.Text_IO;
with Journeys; use Journeys;

--  A nightly batch: clerks work out the energy of each journey, and one ledger prices it.
procedure Main is
   Clerk_Count   : constant := 3;
   Journeys_Each : constant := 800;

   Total : Long_Integer := 0;
begin
   declare
      task Ledger is
         entry Post (Energy : Kilowatt_Hours);
      end Ledger;

      task type Clerk is
         entry Start (First : Positive);
      end Clerk;

      task body Ledger is
      begin
         loop
            select
               accept Post (Energy : Kilowatt_Hours) do
                  Total := Total + Long_Integer (Price (Energy));
               end Post;
            or
               terminate;
            end select;
         end loop;
      end Ledger;

      task body Clerk is
         Journey : Positive;
         Energy  : Kilowatt_Hours;
      begin
         accept Start (First : Positive) do
            Journey := First;
         end Start;
         for Done in 1 .. Journeys_Each loop
            --  Fetching the journey's log takes from 1 to 5 ms.
            delay 0.001 + Duration (Journey**2 mod 401) / 100_000;
            Energy := Energy_Used (Journey);
            Ledger.Post (Energy);
            Journey := Journey + 1;
         end loop;
      end Clerk;

      Clerks : array (1 .. Clerk_Count) of Clerk;
   begin
      for I in Clerks'Range loop
         Clerks (I).Start (I * Journeys_Each);
      end loop;
   end;
   Ada.Text_IO.Put_Line (Ada.Text_IO.Standard_Error, "Billed" & Total'Image);
end Main;
