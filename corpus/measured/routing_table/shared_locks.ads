package Shared_Locks is
   type Lock is limited private;

   procedure Begin_Read (Self : in out Lock);
   procedure End_Read (Self : in out Lock);
   procedure Begin_Write (Self : in out Lock);
   procedure End_Write (Self : in out Lock);
private
   protected type Monitor is
      entry Start_Read;
      procedure Stop_Read;
      entry Start_Write;
      procedure Stop_Write;
   private
      Readers : Natural := 0;
      Writing : Boolean := False;
   end Monitor;

   type Lock is limited record
      State : Monitor;
   end record;
end Shared_Locks;
