with Dice;
with Periodic;

procedure Main is
   task Input_Output is
      entry Exchange;
   end Input_Output;

   task body Input_Output is
   begin
      loop
         accept Exchange do
            delay Dice.Uniform (0.005, 0.008);  -- rendez: time uniform(5ms, 8ms)
         end Exchange;
      end loop;
   end Input_Output;

   procedure Move_Surfaces is
   begin
      Input_Output.Exchange;
   end Move_Surfaces;

   procedure Steer is
   begin
      Input_Output.Exchange;
   end Steer;

   procedure Redraw is
   begin
      Input_Output.Exchange;
   end Redraw;

   package Control is new Periodic (Period_Ms => 20, Offset_Ms => 0, Step => Move_Surfaces);
   package Guidance is new Periodic (Period_Ms => 40, Offset_Ms => 2, Step => Steer);
   package Display is new Periodic (Period_Ms => 40, Offset_Ms => 30, Step => Redraw);
begin
   null;
end Main;
