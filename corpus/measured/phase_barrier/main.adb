with Ada.Synchronous_Barriers; use Ada.Synchronous_Barriers;
with Dice;

procedure Main is
   Step_Done : Synchronous_Barrier (Release_Threshold => 3);

   task type Solver;

   task body Solver is
      Chosen : Boolean;
   begin
      loop
         delay Dice.Exp (0.010);  -- rendez: time exp(10ms)
         Wait_For_Release (Step_Done, Chosen);
         if Chosen then
            delay 0.008;
         end if;
      end loop;
   end Solver;

   Solvers : array (1 .. 3) of Solver;
begin
   null;
end Main;
