with DICE;

procedure MAIN is
   type DEMAND is range -100 .. 100;

   task VOTER is
      entry COMMAND (VALUE : in DEMAND);
      entry MONITOR (VALUE : in DEMAND);
      entry RESULT (VALUE : out DEMAND);
   end VOTER;

   task COMMAND_LANE;
   task MONITOR_LANE;
   task ACTUATOR;

   task body VOTER is
      AGREED : DEMAND;
   begin
      loop
         accept COMMAND (VALUE : in DEMAND) do
            accept MONITOR (VALUE : in DEMAND) do
               delay 0.002;
               AGREED := (COMMAND.VALUE + MONITOR.VALUE) / 2;
            end MONITOR;
            delay 0.003;
         end COMMAND;
         accept RESULT (VALUE : out DEMAND) do
            VALUE := AGREED;
         end RESULT;
      end loop;
   end VOTER;

   task body COMMAND_LANE is
   begin
      loop
         delay DICE.EXP (0.010);  -- rendez: time exp(10ms)
         VOTER.COMMAND (10);
      end loop;
   end COMMAND_LANE;

   task body MONITOR_LANE is
   begin
      loop
         delay DICE.EXP (0.014);  -- rendez: time exp(14ms)
         VOTER.MONITOR (10);
      end loop;
   end MONITOR_LANE;

   task body ACTUATOR is
      TARGET : DEMAND;
   begin
      loop
         VOTER.RESULT (TARGET);
         delay DICE.EXP (0.015);  -- rendez: time exp(15ms)
      end loop;
   end ACTUATOR;
begin
   null;
end MAIN;
