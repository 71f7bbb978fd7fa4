--  Ends after 0.7 s: the third item goes in after 0.1 s, and the items take 0.6 s in all.
with GNAT.Bounded_Buffers;
with GNAT.Semaphores; use GNAT.Semaphores;

procedure GNAT_Buffer is
   package Buffers is new GNAT.Bounded_Buffers (Integer);
   Buffer : Buffers.Bounded_Buffer (2, Buffers.Default_Ceiling);
   Done   : Binary_Semaphore (False, Default_Ceiling);
   task Reader;
   task body Reader is
      Item : Integer;
   begin
      delay 0.1;
      loop
         Buffer.Remove (Item);
         delay 0.1 * Item;
         exit when Buffer.Empty;
      end loop;
      Done.Release;
   end Reader;
begin
   for N in 1 .. 3 loop
      Buffer.Insert (N);
   end loop;
   Done.Seize;
end GNAT_Buffer;
