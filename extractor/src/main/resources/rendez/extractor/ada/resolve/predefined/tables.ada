--  RM A.18.4 to A.18.9. Keys are not followed, so every element is read and written at an unknown
--  place, and the length is unknown after an operation that may or may not find its key. A set is a
--  map from its elements to themselves. A cursor is a place from 1, as in a sequence.
generic
#if Maps then
   type Key_Type is private;
#end if;
   type Element_Type is private;
#if Ordered then
   with function "<" (Left, Right : Lookup_Type) return Boolean is <>;
#else
   with function Hash (Lookup : Lookup_Type) return Hash_Type;
   with function Equivalent_Lookups (Left, Right : Lookup_Type) return Boolean;
#end if;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Unit_Name is
   type Element_Ring is array (0 .. 1) of aliased Element_Type;
   type Key_Ring is array (0 .. 1) of Lookup_Type;

#if Bounded and Ordered then
   type Container_Type (Capacity : Count_Type) is tagged record
#elsif Bounded then
   type Container_Type (Capacity : Count_Type; Modulus : Hash_Type) is tagged record
#else
   type Container_Type is tagged record
#end if;
      Ring_Keys  : Key_Ring;
      Ring_Items : Element_Ring;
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

   function Rendez_Place (Position : Cursor) return Integer is
     (if Position.Place = 0 or Position.Shifts = Position.Owner.Shifts then Position.Place
      else Rendez_Unknown);

   function Rendez_Cursor (Container : Container_Type; Place : Integer) return Cursor is
     (Container'Access, (if Place <= Container.Ring_Size then Place else 0), Container.Shifts);

   function Rendez_Item (Container : Container_Type; Place : Integer) return Reference_Type is
     (Element => Container.Ring_Items (Rendez_Unknown)'Access);

   function Rendez_Any (Container : Container_Type) return Integer is
     (if Container.Ring_Size = 0 then 0 else Rendez_Unknown);

   function Length (Container : Container_Type) return Count_Type is
     (Count_Type (Container.Ring_Size));
   function Is_Empty (Container : Container_Type) return Boolean is (Container.Ring_Size = 0);
   function Contains (Container : Container_Type; Lookup : Lookup_Type) return Boolean is
     (Rendez_Any (Container) /= 0);
   function First_Element (Container : Container_Type) return Element_Type is
     (Container.Ring_Items (Rendez_Unknown));
   function Last_Element (Container : Container_Type) return Element_Type is
     (First_Element (Container));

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
   function Find (Container : Container_Type; Lookup : Lookup_Type) return Cursor is
     (Rendez_Cursor (Container, Rendez_Any (Container)));
   function Floor (Container : Container_Type; Lookup : Lookup_Type) return Cursor renames Find;
   function Ceiling (Container : Container_Type; Lookup : Lookup_Type) return Cursor renames Find;
   function Element (Position : Cursor) return Element_Type is (First_Element (Position.Owner.all));
   function Reference (Container : Container_Type; Position : Cursor) return Reference_Type is
     (Rendez_Item (Container, 1));
   function Constant_Reference (Container : Container_Type; Position : Cursor) return Reference_Type
     is (Rendez_Item (Container, 1));

   procedure Next (Position : in out Cursor);
   procedure Previous (Position : in out Cursor);
   procedure Clear (Container : in out Container_Type);
   procedure Reserve_Capacity (Container : Container_Type; Capacity : Count_Type) is null;
   procedure Insert (Container : in out Container_Type; New_Parameters);
   procedure Insert
     (Container : in out Container_Type; New_Parameters; Position : out Cursor; Inserted : out Boolean);
   procedure Include (Container : in out Container_Type; New_Parameters);
   procedure Replace (Container : in out Container_Type; New_Parameters);
   procedure Replace_Element
     (Container : in out Container_Type; Position : Cursor; New_Item : Element_Type);
   procedure Delete (Container : in out Container_Type; Lookup : Lookup_Type);
   procedure Delete (Container : in out Container_Type; Position : in out Cursor);
   procedure Exclude (Container : in out Container_Type; Lookup : Lookup_Type);
   procedure Delete_First (Container : in out Container_Type);
   procedure Delete_Last (Container : in out Container_Type) renames Delete_First;
   procedure Iterate
     (Container : Container_Type; Process : not null access procedure (Position : Cursor));
   procedure Reverse_Iterate
     (Container : Container_Type; Process : not null access procedure (Position : Cursor));

#if Maps then
   function First_Key (Container : Map) return Key_Type is (Container.Ring_Keys (Rendez_Unknown));
   function Last_Key (Container : Map) return Key_Type is (First_Key (Container));
   function Key (Position : Cursor) return Key_Type is (First_Key (Position.Owner.all));
   function Element (Container : Map; Key : Key_Type) return Element_Type is
     (First_Element (Container));
   function Reference (Container : Map; Key : Key_Type) return Reference_Type is
     (Rendez_Item (Container, 1));
   function Constant_Reference (Container : Map; Key : Key_Type) return Reference_Type is
     (Rendez_Item (Container, 1));

   procedure Query_Element
     (Position : Cursor;
      Process  : not null access procedure (Key : Key_Type; Element : Element_Type));
   procedure Update_Element
     (Container : in out Map;
      Position  : Cursor;
      Process   : not null access procedure (Key : Key_Type; Element : in out Element_Type));
#else
   procedure Query_Element
     (Position : Cursor; Process : not null access procedure (Element : Element_Type));
#end if;
end Unit_Name;

package body Unit_Name is
   procedure Resize (Container : in out Container_Type; Change : Integer) is
   begin
      Container.Ring_Size := Integer'Max (0, Container.Ring_Size + Change);
      Container.Shifts := Container.Shifts + 1;
   end Resize;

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
      Container.Ring_Size := 0;
      Container.Shifts := 0;
   end Clear;

   procedure Insert (Container : in out Container_Type; New_Parameters) is
   begin
      Replace (Container, New_Arguments);
      Resize (Container, 1);
   end Insert;

   procedure Insert
     (Container : in out Container_Type; New_Parameters; Position : out Cursor; Inserted : out Boolean)
   is
   begin
      Inserted := Rendez_Any (Container) = 0;
      Include (Container, New_Arguments);
      Position := Rendez_Cursor (Container, Container.Ring_Size);
   end Insert;

   procedure Include (Container : in out Container_Type; New_Parameters) is
   begin
      Replace (Container, New_Arguments);
      Resize (Container, Rendez_Any (Container) + 1);
   end Include;

   procedure Replace (Container : in out Container_Type; New_Parameters) is
   begin
#if Maps then
      Container.Ring_Keys (Rendez_Unknown) := Key;
#end if;
      Container.Ring_Items (Rendez_Unknown) := New_Item;
   end Replace;

   procedure Replace_Element
     (Container : in out Container_Type; Position : Cursor; New_Item : Element_Type) is
   begin
      Container.Ring_Items (Rendez_Unknown) := New_Item;
   end Replace_Element;

   procedure Delete (Container : in out Container_Type; Lookup : Lookup_Type) is
   begin
      Resize (Container, -1);
   end Delete;

   procedure Delete (Container : in out Container_Type; Position : in out Cursor) is
   begin
      Resize (Container, -1);
      Position.Place := 0;
   end Delete;

   procedure Exclude (Container : in out Container_Type; Lookup : Lookup_Type) is
   begin
      Resize (Container, Rendez_Any (Container));
   end Exclude;

   procedure Delete_First (Container : in out Container_Type) is
   begin
      Resize (Container, -1);
   end Delete_First;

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

#if Maps then
   procedure Query_Element
     (Position : Cursor;
      Process  : not null access procedure (Key : Key_Type; Element : Element_Type)) is
   begin
      Process (Key (Position), Element (Position));
   end Query_Element;

   procedure Update_Element
     (Container : in out Map;
      Position  : Cursor;
      Process   : not null access procedure (Key : Key_Type; Element : in out Element_Type)) is
   begin
      Process (Key (Position), Container.Ring_Items (Rendez_Unknown));
   end Update_Element;
#else
   procedure Query_Element
     (Position : Cursor; Process : not null access procedure (Element : Element_Type)) is
   begin
      Process (Element (Position));
   end Query_Element;
#end if;
end Unit_Name;
