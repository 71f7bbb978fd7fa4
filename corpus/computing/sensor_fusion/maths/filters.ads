package Filters is
   type Signal is array (Positive range <>) of Float;

   --  The mean power of a signal once a low-pass filter has been over it.
   function Smoothed_Power (Samples : Signal) return Float;
end Filters;
