with Probe;
with Main;

--  The main subprogram for a program that ends: Main returns when its tasks have.
procedure Run_Once is
begin
   Main;
   Probe.Finish;
end Run_Once;
