with Gate;
procedure Main is
begin
   Gate.Door.Pass;
end Main;
