procedure Main is
   Size : constant := $Level;
   task Server is
      entry Get;
   end Server;
   task type Client;
#if Os = "linux" and then Level >= 3 then
   Pool : array (1 .. Size) of Client;
#elsif Os = Host or else not (Debug and Level < 2) then
   Pool : array (1 .. 2) of Client;
#else
   Only : Client;
#end if;
   task body Server is
   begin
      loop
         accept Get;
#if Debug'Defined then
#  if not Debug or Level = 3
         delay 0.002;
#  end if;
#end if;
      end loop;
   end Server;
   task body Client is
   begin
      loop
         delay 0.01 * $Level;
         Server.Get;
      end loop;
   end Client;
begin
   null;
end Main;
