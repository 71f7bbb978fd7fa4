with Dice;

procedure Main is
   Paths_Each : constant := 8;

   task Conflict_Checker is
      entry Check (Path : Positive);
   end Conflict_Checker;

   task Timetable is
      entry File (Path : Positive);
      entry Publish;
   end Timetable;

   task type Planner;

   task body Conflict_Checker is
   begin
      loop
         select
            accept Check (Path : Positive) do
               delay Dice.Exp (0.007);  -- rendez: time exp(7ms)
            end Check;
         or
            terminate;
         end select;
      end loop;
   end Conflict_Checker;

   task body Timetable is
   begin
      loop
         select
            accept File (Path : Positive) do
               delay 0.002;
            end File;
            delay Dice.Exp (0.005);  -- rendez: time exp(5ms)
         or
            accept Publish do
               delay 0.030;
            end Publish;
         or
            terminate;
         end select;
      end loop;
   end Timetable;

   task body Planner is
   begin
      for Path in 1 .. Paths_Each loop
         delay Dice.Exp (0.010);  -- rendez: time exp(10ms)
         Conflict_Checker.Check (Path);
         Timetable.File (Path);
      end loop;
   end Planner;
begin
   delay 0.020;  --  Load the network.
   declare
      Planners : array (1 .. 3) of Planner;
   begin
      null;
   end;
   Timetable.Publish;
end Main;
