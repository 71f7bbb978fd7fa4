--  RM 13.7.2. Only the types are modelled, so the pointer may designate any object of its type.
generic
   type Object (<>) is limited private;
package System.Address_To_Access_Conversions is
   type Object_Pointer is access all Object;
   function To_Pointer (Value : System.Address) return Object_Pointer;
end System.Address_To_Access_Conversions;
