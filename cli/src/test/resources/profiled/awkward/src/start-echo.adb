separate (Start)
task body Echo is
   Last : Integer := 0;
begin
   loop
      begin
         select
            accept Say (Text : String) do Put_Line (Text); end Say;
         or accept Say (Number : Integer) do
               if Number < 0 then raise Constraint_Error; end if;
               Put_Line (Number'Image);
            end Say;
         or accept Value (Value : out Integer) do
               Last := Last + 1; Value := Last; return;
            end Value;
         or accept Lane (1) do Put_Line ("left"); end Lane;
         or accept Lane (2);
         or accept Onward do requeue Lane (1); end Onward;
         or terminate;
         end select;
      exception
         when Constraint_Error => null;
      end;
   end loop;
end Echo;
