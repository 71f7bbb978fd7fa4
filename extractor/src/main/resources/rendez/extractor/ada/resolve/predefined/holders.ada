--  RM A.18.18.
generic
   type Element_Type is private;
   with function "=" (Left, Right : Element_Type) return Boolean is <>;
package Unit_Name is
   type Holder is tagged record
      Held_Item : aliased Element_Type;
      Is_Held   : Boolean := False;
   end record;

   type Reference_Type (Element : access Element_Type) is null record
     with Implicit_Dereference => Element;
   subtype Constant_Reference_Type is Reference_Type;

   Empty_Holder : Holder;

   function To_Holder (New_Item : Element_Type) return Holder is (New_Item, True);
   function Is_Empty (Container : Holder) return Boolean is (not Container.Is_Held);
   function Element (Container : Holder) return Element_Type is (Container.Held_Item);
   function Reference (Container : Holder) return Reference_Type is
     (Element => Container.Held_Item'Access);
   function Constant_Reference (Container : Holder) return Reference_Type renames Reference;

   procedure Clear (Container : in out Holder);
   procedure Replace_Element (Container : in out Holder; New_Item : Element_Type);
   procedure Query_Element
     (Container : Holder; Process : not null access procedure (Element : Element_Type));
   procedure Update_Element
     (Container : in out Holder; Process : not null access procedure (Element : in out Element_Type));
end Unit_Name;

package body Unit_Name is
   procedure Clear (Container : in out Holder) is
   begin
      Container.Is_Held := False;
   end Clear;

   procedure Replace_Element (Container : in out Holder; New_Item : Element_Type) is
   begin
      Container := To_Holder (New_Item);
   end Replace_Element;

   procedure Query_Element
     (Container : Holder; Process : not null access procedure (Element : Element_Type)) is
   begin
      Process (Container.Held_Item);
   end Query_Element;

   procedure Update_Element
     (Container : in out Holder; Process : not null access procedure (Element : in out Element_Type))
   is
   begin
      Process (Container.Held_Item);
   end Update_Element;
end Unit_Name;
