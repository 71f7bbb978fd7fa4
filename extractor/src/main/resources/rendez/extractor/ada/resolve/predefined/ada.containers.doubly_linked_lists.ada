--  A list is a vector whose cursors the model does not follow.
with Ada.Containers.Vectors;

generic
   type Element_Type is private;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Doubly_Linked_Lists is
   package Sequences is new Standard.Ada.Containers.Vectors (Positive, Element_Type);

   type List is new Sequences.Vector with null record;

   Empty_List : constant List := List (Sequences.Empty_Vector);
end Ada.Containers.Doubly_Linked_Lists;
