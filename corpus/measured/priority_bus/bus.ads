package Bus is
   type Word is mod 2 ** 32;

   task Controller is
      entry Transmit (Data : Word);
   end Controller;
end Bus;
