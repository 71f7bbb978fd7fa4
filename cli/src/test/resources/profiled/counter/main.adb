with Ada.Command_Line;
with Ada.Text_IO;

--  Each client makes 40 requests. Every fourth is logged three times, and takes a nap outside Ada.
procedure Main is
   type Word is mod 2 ** 32;
   Sink : Word := 1;
   pragma Volatile (Sink);

   Desks : constant Positive := Positive'Value ("3") + Ada.Command_Line.Argument_Count;
   Gap   : constant Duration := Duration'Value ("0.004");

   function Usleep (Microseconds : Integer) return Integer;
   pragma Import (C, Usleep);

   procedure Check (Item : Integer) is
   begin
      for I in 1 .. 200_000 loop
         Sink := Sink * 31 + Word (Item);
      end loop;
   end Check;

   procedure Archive (Item : Integer) is
   begin
      for I in 1 .. 400_000 loop
         Sink := Sink * 17 + Word (Item);
      end loop;
   end Archive;

   protected Log is
      procedure Add;
      function Total return Natural;
   private
      Lines : Natural := 0;
   end Log;

   task Server is
      entry Put (Item : Integer);
   end Server;

   protected body Log is
      procedure Add is
      begin
         Lines := Lines + 1;
      end Add;

      function Total return Natural is
      begin
         return Lines;
      end Total;
   end Log;

   task body Server is
   begin
      loop
         select
            accept Put (Item : Integer) do
               Check (Item);
               Archive (Item);
            end Put;
         or
            terminate;
         end select;
      end loop;
   end Server;

   task type Client;
   task body Client is
      Status : Integer;
   begin
      for Request in 1 .. 40 loop
         delay Gap;
         Server.Put (Request);
         if Integer'Value (Integer'Image (Request)) mod 4 = 0 then
            for Copy in 1 .. Integer'Value ("3") loop
               Log.Add;
            end loop;
            Status := Usleep (2_000);
         end if;
      end loop;
   end Client;
begin
   declare
      Clients : array (1 .. Desks) of Client;
   begin
      null;
   end;
   Ada.Text_IO.Put_Line (Natural'Image (Log.Total));
end Main;
