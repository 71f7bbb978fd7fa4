package GNAT.OS_Lib is
   procedure OS_Exit (Status : Integer);
end GNAT.OS_Lib;

package body GNAT.OS_Lib is
   procedure OS_Exit (Status : Integer) is
   begin
      Integer'Rendez_Halt;
   end OS_Exit;
end GNAT.OS_Lib;
