--  RM C.7.2. Only the types are modelled, so the value of an attribute is never known.
generic
   type Attribute is private;
   Initial_Value : Attribute;
package Ada.Task_Attributes is
   type Attribute_Handle is access all Attribute;
   function Value return Attribute;
   function Value (T : Ada.Task_Identification.Task_Id) return Attribute;
   function Reference return Attribute_Handle;
   function Reference (T : Ada.Task_Identification.Task_Id) return Attribute_Handle;
end Ada.Task_Attributes;
