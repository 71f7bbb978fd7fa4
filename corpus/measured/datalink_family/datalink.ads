package Datalink is
   type Category is (Distress, Operational, Cabin);

   task Transmitter is
      entry Send (Category) (Length : Positive);
   end Transmitter;

   procedure Send_Distress (Length : Positive) renames Transmitter.Send (Distress);
end Datalink;
