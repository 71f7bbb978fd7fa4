--  RM A.18.2 and A.18.3. The length is exact. The elements are kept in a ring; once they have
--  overflowed it, or moved in a way that the model does not follow, each is read at an unknown place
--  until the container has been empty. A cursor is a place from 1, which is unknown once the
--  elements have shifted under it.
generic
#if Vectors then
   type Index_Type is range <>;
#end if;
   type Element_Type is private;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Unit_Name is
   type Element_Ring is array (0 .. 63) of aliased Element_Type;

#if Bounded then
   type Container_Type (Capacity : Count_Type) is tagged record
#else
   type Container_Type is tagged record
#end if;
      Ring_Items : Element_Ring;
      Ring_Head  : Integer := 0;
      Ring_Size  : Integer := 0;
      Shifts     : Integer := 0;
   end record
     with Variable_Indexing => Reference;

   type Cursor is record
      Owner  : access Container_Type;
      Place  : Integer := 0;
      Shifts : Integer := 0;
   end record;

   type Reference_Type (Element : access Element_Type) is null record
     with Implicit_Dereference => Element;
   subtype Constant_Reference_Type is Reference_Type;

   Empty_Container_Type : Container_Type;
   No_Element : constant Cursor := (null, 0, 0);

   function Rendez_Unknown return Integer with Import;

   function Rendez_Slot (Container : Container_Type; Place : Integer) return Integer is
     ((Container.Ring_Head + Place - 1) mod Element_Ring'Length);

   function Rendez_Place (Position : Cursor) return Integer is
     (if Position.Place = 0 or Position.Shifts = Position.Owner.Shifts then Position.Place
      else Rendez_Unknown);

   function Rendez_Cursor (Container : Container_Type; Place : Integer) return Cursor is
     (Container'Access, (if Place <= Container.Ring_Size then Place else 0), Container.Shifts);

   function Rendez_Item (Container : Container_Type; Place : Integer) return Reference_Type is
     (Element => Container.Ring_Items (Rendez_Slot (Container, Place))'Access);

   function Rendez_Any (Container : Container_Type) return Integer is
     (if Container.Ring_Size = 0 then 0 else Rendez_Unknown);

   function Length (Container : Container_Type) return Count_Type is
     (Count_Type (Container.Ring_Size));
   function Is_Empty (Container : Container_Type) return Boolean is (Container.Ring_Size = 0);
   function Contains (Container : Container_Type; Item : Element_Type) return Boolean is
     (Rendez_Any (Container) /= 0);
   function First_Element (Container : Container_Type) return Element_Type is
     (Container.Ring_Items (Rendez_Slot (Container, 1)));
   function Last_Element (Container : Container_Type) return Element_Type is
     (Container.Ring_Items (Rendez_Slot (Container, Container.Ring_Size)));

   function Has_Element (Position : Cursor) return Boolean is (Position.Place /= 0);
   function "=" (Left, Right : Cursor) return Boolean is
     (if Left.Place = 0 or Right.Place = 0 then Left.Place = Right.Place
      else Rendez_Place (Left) = Rendez_Place (Right));
   function First (Container : Container_Type) return Cursor is (Rendez_Cursor (Container, 1));
   function Last (Container : Container_Type) return Cursor is
     (Rendez_Cursor (Container, Container.Ring_Size));
   function Next (Position : Cursor) return Cursor is
     (Rendez_Cursor
        (Position.Owner.all, (if Position.Place = 0 then 0 else Rendez_Place (Position) + 1)));
   function Previous (Position : Cursor) return Cursor is
     (Rendez_Cursor (Position.Owner.all, Integer'Max (0, Rendez_Place (Position) - 1)));
   function Find
     (Container : Container_Type; Item : Element_Type; Position : Cursor := No_Element)
      return Cursor is (Rendez_Cursor (Container, Rendez_Any (Container)));
   function Element (Position : Cursor) return Element_Type is
     (Position.Owner.Ring_Items (Rendez_Slot (Position.Owner.all, Rendez_Place (Position))));
   function Reference (Container : Container_Type; Position : Cursor) return Reference_Type is
     (Rendez_Item (Container, Rendez_Place (Position)));
   function Constant_Reference (Container : Container_Type; Position : Cursor) return Reference_Type
     is (Reference (Container, Position));
   function Copy (Source : Container_Type; Capacity : Count_Type := 0) return Container_Type is
     (Source);

   procedure Next (Position : in out Cursor);
   procedure Previous (Position : in out Cursor);
   procedure Clear (Container : in out Container_Type);
#if Vectors then
   --  First, so that the next wins where an argument might be either.
   procedure Append_Vector (Container : in out Vector; New_Item : Vector);
   procedure Append (Container : in out Vector; New_Item : Vector) renames Append_Vector;
#end if;
   procedure Append
     (Container : in out Container_Type; New_Item : Element_Type; Count : Count_Type := 1);
   procedure Prepend
     (Container : in out Container_Type; New_Item : Element_Type; Count : Count_Type := 1);
   procedure Insert
     (Container : in out Container_Type;
      Before    : Cursor;
      New_Item  : Element_Type;
      Count     : Count_Type := 1);
   procedure Insert
     (Container : in out Container_Type;
      Before    : Cursor;
      New_Item  : Element_Type;
      Position  : out Cursor;
      Count     : Count_Type := 1);
   procedure Replace_Element
     (Container : in out Container_Type; Position : Cursor; New_Item : Element_Type);
   procedure Delete_First (Container : in out Container_Type; Count : Count_Type := 1);
   procedure Delete_Last (Container : in out Container_Type; Count : Count_Type := 1);
   procedure Delete
     (Container : in out Container_Type; Position : in out Cursor; Count : Count_Type := 1);
   procedure Move (Target, Source : in out Container_Type);
   procedure Iterate
     (Container : Container_Type; Process : not null access procedure (Position : Cursor));
   procedure Reverse_Iterate
     (Container : Container_Type; Process : not null access procedure (Position : Cursor));
   procedure Query_Element
     (Position : Cursor; Process : not null access procedure (Element : Element_Type));
   procedure Update_Element
     (Container : in out Container_Type;
      Position  : Cursor;
      Process   : not null access procedure (Element : in out Element_Type));

   generic
      with function "<" (Left, Right : Element_Type) return Boolean is <>;
   package Generic_Sorting is
      procedure Sort (Container : in out Container_Type);
   end Generic_Sorting;

#if Vectors then
   subtype Extended_Index is Index_Type'Base;
   No_Index : constant Extended_Index := Index_Type'First - 1;

   function Rendez_Place (Index : Extended_Index) return Integer is
     (Integer (Index) - Integer (No_Index));

   function First_Index (Container : Vector) return Index_Type is (Index_Type'First);
   function Last_Index (Container : Vector) return Extended_Index is
     (No_Index + Extended_Index (Container.Ring_Size));
   function To_Index (Position : Cursor) return Extended_Index is
     (No_Index + Extended_Index (Position.Place));
   function To_Cursor (Container : Vector; Index : Extended_Index) return Cursor is
     (Rendez_Cursor (Container, Rendez_Place (Index)));
   function Element (Container : Vector; Index : Index_Type) return Element_Type is
     (Container.Ring_Items (Rendez_Slot (Container, Rendez_Place (Index))));
   function Reference (Container : Vector; Index : Index_Type) return Reference_Type is
     (Rendez_Item (Container, Rendez_Place (Index)));
   function Constant_Reference (Container : Vector; Index : Index_Type) return Reference_Type is
     (Reference (Container, Index));
#if Bounded then
   function Capacity (Container : Vector) return Count_Type is (Container.Capacity);
#end if;
   function To_Vector (Length : Count_Type) return Vector;
   function To_Vector (New_Item : Element_Type; Length : Count_Type) return Vector;

   procedure Reserve_Capacity (Container : Vector; Capacity : Count_Type) is null;
   procedure Set_Length (Container : in out Vector; Length : Count_Type);
   procedure Insert
     (Container : in out Vector;
      Before    : Extended_Index;
      New_Item  : Element_Type;
      Count     : Count_Type := 1);
   procedure Replace_Element (Container : in out Vector; Index : Index_Type; New_Item : Element_Type);
   procedure Delete (Container : in out Vector; Index : Extended_Index; Count : Count_Type := 1);
   procedure Query_Element
     (Container : Vector;
      Index     : Index_Type;
      Process   : not null access procedure (Element : Element_Type));
   procedure Update_Element
     (Container : in out Vector;
      Index     : Index_Type;
      Process   : not null access procedure (Element : in out Element_Type));
#end if;
end Unit_Name;

package body Unit_Name is
   procedure Add
     (Container : in out Container_Type; Place : Integer; Item : Element_Type; Count : Count_Type)
   is
      Size : constant Integer := Container.Ring_Size;
   begin
      Container.Ring_Head :=
        (if Size + Integer (Count) > Element_Ring'Length or Count /= 1 then Rendez_Unknown
         elsif Size = 0 then 0
         elsif Place > Size then Container.Ring_Head
         elsif Place = 1 then Rendez_Slot (Container, 0)
         else Rendez_Unknown);
      Container.Ring_Items (Rendez_Slot (Container, Place)) := Item;
      Container.Ring_Size := Size + Integer (Count);
   end Add;

   procedure Shift_From (Container : in out Container_Type; Place : Integer) is
   begin
      Container.Shifts := Container.Shifts + (if Place > Container.Ring_Size then 0 else 1);
   end Shift_From;

   procedure Remove (Container : in out Container_Type; Place : Integer; Count : Count_Type) is
      Size : constant Integer := Container.Ring_Size;
      Tail : constant Boolean := Place + Integer (Count) > Size;
   begin
      Container.Ring_Head :=
        (if Tail then Container.Ring_Head
         elsif Place = 1 then Rendez_Slot (Container, Integer (Count) + 1)
         else Rendez_Unknown);
      Shift_From (Container, Place + Integer (Count));
      --  One element goes even if its place is unknown.
      Container.Ring_Size :=
        Integer'Max ((if Count = 1 then 0 else Place - 1), Size - Integer (Count));
   end Remove;

   procedure Next (Position : in out Cursor) is
   begin
      Position := Next (Position);
   end Next;

   procedure Previous (Position : in out Cursor) is
   begin
      Position := Previous (Position);
   end Previous;

   procedure Clear (Container : in out Container_Type) is
   begin
      Container.Ring_Head := 0;
      Container.Ring_Size := 0;
      Container.Shifts := 0;
   end Clear;

   procedure Append
     (Container : in out Container_Type; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Add (Container, Container.Ring_Size + 1, New_Item, Count);
   end Append;

   procedure Prepend
     (Container : in out Container_Type; New_Item : Element_Type; Count : Count_Type := 1) is
   begin
      Shift_From (Container, 1);
      Add (Container, 1, New_Item, Count);
   end Prepend;

   procedure Insert
     (Container : in out Container_Type;
      Before    : Cursor;
      New_Item  : Element_Type;
      Count     : Count_Type := 1)
   is
      Position : Cursor;
   begin
      Insert (Container, Before, New_Item, Position, Count);
   end Insert;

   procedure Insert
     (Container : in out Container_Type;
      Before    : Cursor;
      New_Item  : Element_Type;
      Position  : out Cursor;
      Count     : Count_Type := 1)
   is
      Place : constant Integer :=
        (if Before.Place = 0 then Container.Ring_Size + 1 else Rendez_Place (Before));
   begin
      Shift_From (Container, Place);
      Add (Container, Place, New_Item, Count);
      Position := Rendez_Cursor (Container, Place);
   end Insert;

   procedure Replace_Element
     (Container : in out Container_Type; Position : Cursor; New_Item : Element_Type) is
   begin
      Container.Ring_Items (Rendez_Slot (Container, Rendez_Place (Position))) := New_Item;
   end Replace_Element;

   procedure Delete_First (Container : in out Container_Type; Count : Count_Type := 1) is
   begin
      Remove (Container, 1, Count);
   end Delete_First;

   procedure Delete_Last (Container : in out Container_Type; Count : Count_Type := 1) is
   begin
      Container.Ring_Size := Integer'Max (0, Container.Ring_Size - Integer (Count));
   end Delete_Last;

   procedure Delete
     (Container : in out Container_Type; Position : in out Cursor; Count : Count_Type := 1)
   is
   begin
      Remove (Container, Rendez_Place (Position), Count);
      Position.Place := 0;
   end Delete;

   procedure Move (Target, Source : in out Container_Type) is
   begin
      Target.Ring_Items := Source.Ring_Items;
      Target.Ring_Head := Source.Ring_Head;
      Target.Ring_Size := Source.Ring_Size;
      Clear (Source);
   end Move;

   procedure Iterate
     (Container : Container_Type; Process : not null access procedure (Position : Cursor)) is
   begin
      for Place in 1 .. Container.Ring_Size loop
         Process (Rendez_Cursor (Container, Place));
      end loop;
   end Iterate;

   procedure Reverse_Iterate
     (Container : Container_Type; Process : not null access procedure (Position : Cursor)) is
   begin
      for Place in reverse 1 .. Container.Ring_Size loop
         Process (Rendez_Cursor (Container, Place));
      end loop;
   end Reverse_Iterate;

   procedure Query_Element
     (Position : Cursor; Process : not null access procedure (Element : Element_Type)) is
   begin
      Process (Element (Position));
   end Query_Element;

   procedure Update_Element
     (Container : in out Container_Type;
      Position  : Cursor;
      Process   : not null access procedure (Element : in out Element_Type)) is
   begin
      Process (Container.Ring_Items (Rendez_Slot (Container, Rendez_Place (Position))));
   end Update_Element;

   package body Generic_Sorting is
      procedure Sort (Container : in out Container_Type) is
      begin
         Container.Ring_Head := Rendez_Unknown;
         Container.Shifts := Container.Shifts + 1;
      end Sort;
   end Generic_Sorting;

#if Vectors then
   function To_Vector (Length : Count_Type) return Vector is
      Result : Vector;
   begin
      Set_Length (Result, Length);
      return Result;
   end To_Vector;

   function To_Vector (New_Item : Element_Type; Length : Count_Type) return Vector is
      Result : Vector;
   begin
      Result.Ring_Items := (others => New_Item);
      Set_Length (Result, Length);
      return Result;
   end To_Vector;

   procedure Set_Length (Container : in out Vector; Length : Count_Type) is
   begin
      Container.Ring_Size := Integer (Length);
      Container.Ring_Head :=
        (if Length > Element_Ring'Length then Rendez_Unknown else Container.Ring_Head);
   end Set_Length;

   procedure Append_Vector (Container : in out Vector; New_Item : Vector) is
   begin
      Add (Container, Container.Ring_Size + 1, First_Element (New_Item), Length (New_Item));
   end Append_Vector;

   procedure Insert
     (Container : in out Vector;
      Before    : Extended_Index;
      New_Item  : Element_Type;
      Count     : Count_Type := 1) is
   begin
      Shift_From (Container, Rendez_Place (Before));
      Add (Container, Rendez_Place (Before), New_Item, Count);
   end Insert;

   procedure Replace_Element (Container : in out Vector; Index : Index_Type; New_Item : Element_Type)
   is
   begin
      Container.Ring_Items (Rendez_Slot (Container, Rendez_Place (Index))) := New_Item;
   end Replace_Element;

   procedure Delete (Container : in out Vector; Index : Extended_Index; Count : Count_Type := 1) is
   begin
      Remove (Container, Rendez_Place (Index), Count);
   end Delete;

   procedure Query_Element
     (Container : Vector;
      Index     : Index_Type;
      Process   : not null access procedure (Element : Element_Type)) is
   begin
      Process (Element (Container, Index));
   end Query_Element;

   procedure Update_Element
     (Container : in out Vector;
      Index     : Index_Type;
      Process   : not null access procedure (Element : in out Element_Type)) is
   begin
      Process (Container.Ring_Items (Rendez_Slot (Container, Rendez_Place (Index))));
   end Update_Element;
#end if;
end Unit_Name;
