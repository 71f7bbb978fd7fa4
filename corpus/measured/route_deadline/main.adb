with Dice;
with Flight_Plans; use Flight_Plans;

procedure Main is
   Deadline : constant Duration := 0.020;

   procedure Search is
   begin
      delay 0.003;  --  Load the winds.
      delay Dice.Exp (0.018);  -- rendez: time exp(18ms)
   end Search;

   task type Planner;

   task body Planner is
      Found : Boolean;
   begin
      loop
         delay Dice.Exp (0.010);  -- rendez: time exp(10ms)
         Found := False;
         select
            delay Deadline;
         then abort
            Search;
            Found := True;
         end select;
         if Found then
            Store.File_Optimal;
         else
            Store.Use_Stored;
         end if;
      end loop;
   end Planner;

   Planners : array (1 .. 3) of Planner;
begin
   null;
end Main;
