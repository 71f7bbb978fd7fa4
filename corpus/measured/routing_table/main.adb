with Dice;
with Shared_Locks; use Shared_Locks;

procedure Main is
   Table_Lock : Lock;

   task type Forwarder;
   task type Updater;

   task body Forwarder is
   begin
      loop
         delay Dice.Exp (0.015);  -- rendez: time exp(15ms)
         Begin_Read (Table_Lock);
         delay Dice.Exp (0.008);  -- rendez: time exp(8ms)
         End_Read (Table_Lock);
      end loop;
   end Forwarder;

   task body Updater is
   begin
      loop
         delay Dice.Exp (0.050);  -- rendez: time exp(50ms)
         Begin_Write (Table_Lock);
         delay 0.010;
         End_Write (Table_Lock);
      end loop;
   end Updater;

   Forwarders : array (1 .. 4) of Forwarder;
   Updaters   : array (1 .. 2) of Updater;
begin
   null;
end Main;
