--  One lock for the whole program, which its holder may take again.
package GNAT.Task_Lock is
   procedure Lock;
   procedure Unlock;
end GNAT.Task_Lock;

package body GNAT.Task_Lock is
   protected Global is
      entry Lock (Caller : Integer);
      procedure Unlock;
   private
      Held : Boolean := False;
   end Global;

   Holder : Integer := -1;
   Depth  : Natural := 0;

   protected body Global is
      entry Lock (Caller : Integer) when not Held is
      begin
         Held := True;
         Holder := Caller;
      end Lock;

      procedure Unlock is
      begin
         Held := False;
         Holder := -1;
      end Unlock;
   end Global;

   procedure Lock is
   begin
      if Holder /= Integer'Rendez_Task then
         Global.Lock (Integer'Rendez_Task);
      end if;
      Depth := Depth + 1;
   end Lock;

   procedure Unlock is
   begin
      Depth := Depth - 1;
      if Depth = 0 then
         Global.Unlock;
      end if;
   end Unlock;
end GNAT.Task_Lock;
