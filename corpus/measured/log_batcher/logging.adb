with Dice;

package body Logging is
   Batch_Size : constant := 4;
   Linger     : constant Duration := 0.010;

   task Disk is
      entry Write (Lines : Positive);
   end Disk;

   task Batcher is
      entry Append (Text : String);
   end Batcher;

   task body Disk is
   begin
      loop
         accept Write (Lines : Positive) do
            delay Dice.Exp (0.012);  -- rendez: time exp(12ms)
         end Write;
      end loop;
   end Disk;

   task body Batcher is
      Held : Natural := 0;
   begin
      loop
         select
            accept Append (Text : String) do
               delay 0.002;
            end Append;
            Held := Held + 1;
            if Held = Batch_Size then
               Disk.Write (Held);
               Held := 0;
            end if;
         or
            when Held > 0 =>
               delay Linger;
               Disk.Write (Held);
               Held := 0;
         end select;
      end loop;
   end Batcher;

   procedure Put_Line (Text : String) is
   begin
      Batcher.Append (Text);
   end Put_Line;
end Logging;
