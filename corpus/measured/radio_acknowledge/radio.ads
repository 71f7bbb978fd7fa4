package Radio is
   type Channel_State is (Idle, Loaded, On_Air);

   protected Channel is
      entry Send;
      entry Next_Message;
      procedure Acknowledge;
   private
      entry Await_Acknowledgement;
      State : Channel_State := Idle;
   end Channel;

   task Modem;
end Radio;
