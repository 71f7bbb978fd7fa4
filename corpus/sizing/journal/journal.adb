with Device;

package body Journal is
   task body Writer is
      Block : Event := 0;
   begin
      loop
         select
            accept Append (Item : Event) do
               Block := Item;
               Device.Encode;                   -- rendez: time exp(4ms)
            end Append;
            --  The caller has gone on by now.
            Device.Write (Integer (Block));     -- rendez: time uniform(2ms, 6ms)
            if Device.Segment_Full then         -- rendez: probability 0.1
               Device.Seal;                     -- rendez: time 12ms
               Device.Open_Next;                -- rendez: time 8ms
            end if;
         or
            terminate;
         end select;
      end loop;
   end Writer;

   protected body Index is
      procedure Look_Up (Item : Event; Seen : out Boolean) is
      begin
         Seen := Item = Last;
         loop
            Device.Probe;                       -- rendez: time 1ms
            exit when Device.Slot_Matches;      -- rendez: probability 0.5
         end loop;
         Last := Item;
      end Look_Up;
   end Index;
end Journal;
