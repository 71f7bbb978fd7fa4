--  The character types are declared before these, by the resolver.
package Standard is
   type Boolean is (False, True);

   type Integer is range -2 ** 31 .. 2 ** 31 - 1;
   subtype Natural is Integer range 0 .. Integer'Last;
   subtype Positive is Integer range 1 .. Integer'Last;
   type Short_Short_Integer is range -128 .. 127;
   type Short_Integer is range -32_768 .. 32_767;
   type Long_Integer is range -2 ** 63 .. 2 ** 63 - 1;
   type Long_Long_Integer is range -2 ** 63 .. 2 ** 63 - 1;

   type Short_Float is digits 6;
   type Float is digits 6;
   type Long_Float is digits 15;
   type Long_Long_Float is digits 18;
   type Duration is delta 1.0E-9 range -9.0E9 .. 9.0E9;

   type String is array (Positive range <>) of Character;
   type Wide_String is array (Positive range <>) of Wide_Character;
   type Wide_Wide_String is array (Positive range <>) of Wide_Wide_Character;

   Constraint_Error, Program_Error, Storage_Error, Tasking_Error : exception;
end Standard;
