pragma Queuing_Policy (FIFO_Queuing);
with Ada.Text_IO; use Ada.Text_IO;
with Gates;
procedure Start is
   type Flag is new Boolean;
   Gate : Gates.Gate;
   N    : Natural := 0;

   task Echo is
      entry Say (Text : String);
      entry Say (Number : Integer);
      entry Value (Value : out Integer);
      entry Lane (1 .. 2);
      entry Onward;
   end Echo;
   task body Echo is separate;

   generic
      Step : Natural;
   function Next return Natural;
   function Next return Natural is
      Count : Natural;
   begin
      Gate.Pass (Count);
      return Result : Natural := Count do
         Result := Result * Step;
      end return;
   end Next;
   function Double is new Next (2);
   function Small (X : Natural) return Flag is (Flag (X < 8));
begin
   Put_Line (Integer'Image (Wide_String'("größe")'Length));Gate.Open;Gate.Open;
   Outer : while Small (N) loop
      N := Double;
      for I in 1 .. 3 loop
         Echo.Say (N + I);
         exit Outer when N + I = 7;
         exit when I = 2;
      end loop;
   end loop Outer;
   <<Again>> Echo.Value (N);
   case N is when 1 =>Echo.Say ("one"); goto Again;
      when 2 | 3 => Echo.Lane (N - 1); goto Again;
      when others => null; end case;
   select Echo.Onward; or delay 60.0; Put_Line ("late"); end select;
   select delay 0.01; Put_Line ("cut"); then abort delay 60.0; end select;
   begin
      Echo.Say (-1);
   exception
      when Constraint_Error => Echo.Say ("handled");
   end;
   if not Gate.Is_Open then Echo.Say ("shut"); elsif N = 4 then Echo.Say ("four"); end if;
end Start;
