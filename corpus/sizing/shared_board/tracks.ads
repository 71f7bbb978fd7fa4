package Tracks is
   type Track_Id is range 1 .. 400;

   type Position is record
      East, North : Float := 0.0;
   end record;

   --  The one copy of the air picture. It runs on the board.
   task Store is
      entry Update (Track : Track_Id; Seen : Position);
   end Store;
end Tracks;
