--  The priorities are those of GNAT on Linux.
package System is
   subtype Any_Priority is Integer range 0 .. 98;
   subtype Priority is Any_Priority range 0 .. 97;
   subtype Interrupt_Priority is Any_Priority range 98 .. 98;
   Default_Priority       : constant Priority := 48;
   Max_Priority           : constant Priority := 97;
   Max_Interrupt_Priority : constant Any_Priority := 98;
end System;
