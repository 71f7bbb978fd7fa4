package body Shared_Locks is
   protected body Monitor is
      entry Start_Read when not Writing and then Start_Write'Count = 0 is
      begin
         Readers := Readers + 1;
      end Start_Read;

      procedure Stop_Read is
      begin
         Readers := Readers - 1;
      end Stop_Read;

      entry Start_Write when not Writing and then Readers = 0 is
      begin
         Writing := True;
      end Start_Write;

      procedure Stop_Write is
      begin
         Writing := False;
      end Stop_Write;
   end Monitor;

   procedure Begin_Read (Self : in out Lock) is
   begin
      Self.State.Start_Read;
   end Begin_Read;

   procedure End_Read (Self : in out Lock) is
   begin
      Self.State.Stop_Read;
   end End_Read;

   procedure Begin_Write (Self : in out Lock) is
   begin
      Self.State.Start_Write;
   end Begin_Write;

   procedure End_Write (Self : in out Lock) is
   begin
      Self.State.Stop_Write;
   end End_Write;
end Shared_Locks;
