with Datalink; use Datalink;
with Dice;

procedure Main is
   task Alerting;
   task type Reporter;
   task type Cabin_Terminal;

   task body Alerting is
   begin
      loop
         delay Dice.Exp (0.045);  -- rendez: time exp(45ms)
         Send_Distress (Length => 16);
      end loop;
   end Alerting;

   task body Reporter is
   begin
      loop
         delay Dice.Exp (0.030);  -- rendez: time exp(30ms)
         Transmitter.Send (Operational) (Length => 64);
      end loop;
   end Reporter;

   task body Cabin_Terminal is
   begin
      loop
         delay Dice.Exp (0.030);  -- rendez: time exp(30ms)
         Transmitter.Send (Cabin) (Length => 220);
      end loop;
   end Cabin_Terminal;

   Reporters : array (1 .. 2) of Reporter;
   Terminals : array (1 .. 2) of Cabin_Terminal;
begin
   null;
end Main;
