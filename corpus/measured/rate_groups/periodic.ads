generic
   Period_Ms : Positive;
   Offset_Ms : Natural;
   with procedure Step;
package Periodic is
   task Runner;
end Periodic;
