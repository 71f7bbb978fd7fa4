--  An event journal for other programs to use. It has no main subprogram.
package Journal is
   type Event is range 0 .. 9_999;

   task Writer is
      entry Append (Item : Event);
   end Writer;

   protected Index is
      procedure Look_Up (Item : Event; Seen : out Boolean);
   private
      Last : Event := 0;
   end Index;
end Journal;
