with GNAT.Exception_Traces; use GNAT.Exception_Traces;
with Main;

--  Runs Main so that an exception that ends a task shows on standard error.
procedure Traced is
begin
   Trace_On (Unhandled_Raise);
   Main;
end Traced;
