--  RM A.18.28 to A.18.31. The elements are kept in a ring. Once they have overflowed it, or may
--  have passed each other, each is read at an unknown place until the queue has been empty.
with Ada.Containers.Synchronized_Queue_Interfaces;
with System;

generic
   with package Queue_Interfaces is new Ada.Containers.Synchronized_Queue_Interfaces (<>);
#if Priority then
   type Queue_Priority is private;
   with function Get_Priority (Element : Queue_Interfaces.Element_Type) return Queue_Priority is <>;
   with function Before (Left, Right : Queue_Priority) return Boolean is <>;
#end if;
#if Bounded then
   Default_Capacity : Count_Type;
#end if;
   Default_Ceiling : System.Any_Priority := System.Priority'Last;
package Unit_Name is
   type Queue_Ring is array (0 .. 1023) of Queue_Interfaces.Element_Type;

   protected type Queue
#if Bounded then
     (Capacity : Count_Type := Default_Capacity;
#else
     (
#end if;
      Ceiling : System.Any_Priority := Default_Ceiling)
     with Priority => Ceiling
   is new Queue_Interfaces.Queue with
      entry Enqueue (New_Item : Queue_Interfaces.Element_Type);
      entry Dequeue (Element : out Queue_Interfaces.Element_Type);
      function Current_Use return Count_Type;
      function Peak_Use return Count_Type;
   private
      Items      : Queue_Ring;
      Head       : Integer := 0;
      Size, Peak : Count_Type := 0;
   end Queue;
#if Priority then

   --  Outside the type, so that its guess is made only in a program that calls it.
   procedure Dequeue_Only_High_Priority
     (Container : in out Queue;
      At_Least  : Queue_Priority;
      Element   : in out Queue_Interfaces.Element_Type;
      Success   : out Boolean);
#end if;
end Unit_Name;

package body Unit_Name is
   function Unknown return Integer with Import;

   protected body Queue is
      entry Enqueue (New_Item : Queue_Interfaces.Element_Type)
#if Bounded then
        when Size < Capacity
#else
        when True
#end if;
      is
      begin
         Head := (if Size = 0 then 0 else Head);
         Items ((Head + Integer (Size)) mod Queue_Ring'Length) := New_Item;
         Size := Size + 1;
         Peak := Count_Type'Max (Peak, Size);
#if Priority then
         Head := (if Size > 1 then Unknown else Head);
#elsif Bounded then
         Head := (if Capacity > Queue_Ring'Length and Size > Queue_Ring'Length then Unknown else Head);
#else
         Head := (if Size > Queue_Ring'Length then Unknown else Head);
#end if;
      end Enqueue;

      entry Dequeue (Element : out Queue_Interfaces.Element_Type) when Size > 0 is
      begin
         Element := Items (Head);
         Head := (Head + 1) mod Queue_Ring'Length;
         Size := Size - 1;
      end Dequeue;

      function Current_Use return Count_Type is (Size);
      function Peak_Use return Count_Type is (Peak);
   end Queue;
#if Priority then

   procedure Dequeue_Only_High_Priority
     (Container : in out Queue;
      At_Least  : Queue_Priority;
      Element   : in out Queue_Interfaces.Element_Type;
      Success   : out Boolean) is
   begin
      Success := False;
      if Unknown > 0 then
         select
            Container.Dequeue (Element);
            Success := True;
         else
            null;
         end select;
      end if;
   end Dequeue_Only_High_Priority;
#end if;
end Unit_Name;
