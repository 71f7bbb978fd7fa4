with Database;
with Dice;

procedure Main is
   Connections : Database.Pool renames Database.Primary;

   procedure Try_Acquire (Timeout : Duration; Acquired : out Boolean) is
   begin
      select
         Connections.Acquire;
         Acquired := True;
      or
         delay Timeout;
         Acquired := False;
      end select;
   end Try_Acquire;

   task type Handler;

   task body Handler is
      Acquired : Boolean;
   begin
      loop
         delay Dice.Exp (0.020);  -- rendez: time exp(20ms)
         Try_Acquire (0.012, Acquired);
         if Acquired then
            delay Dice.Exp (0.016);  -- rendez: time exp(16ms)
            Connections.Release;
         end if;
      end loop;
   end Handler;

   Handlers : array (1 .. 5) of Handler;
begin
   loop
      delay Dice.Exp (0.025);  -- rendez: time exp(25ms)
      select
         Connections.Acquire;
         delay 0.003;
         Connections.Release;
      else
         null;
      end select;
   end loop;
end Main;
