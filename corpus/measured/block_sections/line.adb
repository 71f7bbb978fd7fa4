package body Line is
   protected body Signals is
      entry Enter (for Ahead in Section) when not Occupied (Ahead) is
      begin
         Occupied (Ahead) := True;
      end Enter;

      procedure Clear (Behind : Section) is
      begin
         Occupied (Behind) := False;
      end Clear;
   end Signals;
end Line;
