with Railway; use Railway;
with Signallers;
with Track_Circuits;

procedure Main is
   North_Scanner : Track_Circuits.Scanner (North, Offset_Ms => 0);
   South_Scanner : Track_Circuits.Scanner (South, Offset_Ms => 40);
   Desks         : array (1 .. 4) of Signallers.Desk;
begin
   null;
end Main;
