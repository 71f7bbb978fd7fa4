package Mail is
   type Message is record
      Recipient : Positive;
   end record;
end Mail;
