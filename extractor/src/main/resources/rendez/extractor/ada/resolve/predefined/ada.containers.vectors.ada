--  The length is exact. The elements are kept in a ring; once they have overflowed it, or moved in
--  a way that the model does not follow, each is read at an unknown place until the next Clear.
generic
   type Index_Type is range <>;
   type Element_Type is private;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Ada.Containers.Vectors is
   type Ring is array (0 .. 63) of aliased Element_Type;

   type Vector is tagged private with Variable_Indexing => Reference;
   type Reference_Type (Element : access Element_Type) is null record
     with Implicit_Dereference => Element;

   Empty_Vector : constant Vector;

   function Length (Container : Vector) return Count_Type;
   function Is_Empty (Container : Vector) return Boolean;
   function First_Index (Container : Vector) return Index_Type;
   function Last_Index (Container : Vector) return Index_Type;
   function Element (Container : Vector; Index : Index_Type) return Element_Type;
   function Reference (Container : Vector; Index : Index_Type) return Reference_Type;
   function First_Element (Container : Vector) return Element_Type;
   function Last_Element (Container : Vector) return Element_Type;

   procedure Clear (Container : in out Vector);
   procedure Append (Container : in out Vector; New_Item : Element_Type; Count : Count_Type := 1);
   procedure Prepend (Container : in out Vector; New_Item : Element_Type; Count : Count_Type := 1);
   procedure Delete_First (Container : in out Vector; Count : Count_Type := 1);
   procedure Delete_Last (Container : in out Vector; Count : Count_Type := 1);
   procedure Delete (Container : in out Vector; Index : Index_Type; Count : Count_Type := 1);
private
   type Vector is tagged record
      Items : Ring;
      Head  : Integer := 0;
      Size  : Integer := 0;
   end record;

   Empty_Vector : constant Vector := (Items => <>, Head => 0, Size => 0);
end Ada.Containers.Vectors;

package body Ada.Containers.Vectors is
   function Unknown return Integer with Import;

   function Slot (Container : Vector; Offset : Integer) return Integer is
     ((Container.Head + Offset) mod Ring'Length);

   function Offset (Index : Index_Type) return Integer is
     (Integer (Index) - Integer (Index_Type'First));

   function Length (Container : Vector) return Count_Type is (Count_Type (Container.Size));
   function Is_Empty (Container : Vector) return Boolean is (Container.Size = 0);
   function First_Index (Container : Vector) return Index_Type is (Index_Type'First);

   function Last_Index (Container : Vector) return Index_Type is
     (Index_Type (Integer (Index_Type'First) + Container.Size - 1));

   function Element (Container : Vector; Index : Index_Type) return Element_Type is
     (Container.Items (Slot (Container, Offset (Index))));

   function Reference (Container : Vector; Index : Index_Type) return Reference_Type is
     (Element => Container.Items (Slot (Container, Offset (Index)))'Access);

   function First_Element (Container : Vector) return Element_Type is
     (Container.Items (Slot (Container, 0)));

   function Last_Element (Container : Vector) return Element_Type is
     (Container.Items (Slot (Container, Container.Size - 1)));

   procedure Clear (Container : in out Vector) is
   begin
      Container.Head := 0;
      Container.Size := 0;
   end Clear;

   procedure Grow (Container : in out Vector; Count : Count_Type) is
   begin
      Container.Size := Container.Size + Integer (Count);
      Container.Head :=
        (if Container.Size > Ring'Length or Count > 1 then Unknown else Container.Head);
   end Grow;

   procedure Append (Container : in out Vector; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Container.Items (Slot (Container, Container.Size)) := New_Item;
      Grow (Container, Count);
   end Append;

   procedure Prepend (Container : in out Vector; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Container.Head := Slot (Container, -1);
      Container.Items (Container.Head) := New_Item;
      Grow (Container, Count);
   end Prepend;

   procedure Delete_Last (Container : in out Vector; Count : Count_Type := 1) is
   begin
      Container.Size := Integer'Max (0, Container.Size - Integer (Count));
   end Delete_Last;

   procedure Delete_First (Container : in out Vector; Count : Count_Type := 1) is
   begin
      Container.Head := Slot (Container, Integer (Count));
      Delete_Last (Container, Count);
   end Delete_First;

   procedure Delete (Container : in out Vector; Index : Index_Type; Count : Count_Type := 1) is
   begin
      Container.Head := Unknown;
      Delete_Last (Container, Count);
   end Delete;
end Ada.Containers.Vectors;
