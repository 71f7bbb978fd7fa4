--  Ends after 0.6 s: three tasks each hold the lock for 0.2 s, half of it twice over.
with Ada.Dispatching;
with GNAT.Task_Lock;

procedure Nested_Lock is
   task type User;
   task body User is
   begin
      GNAT.Task_Lock.Lock;
      GNAT.Task_Lock.Lock;
      delay 0.1;
      GNAT.Task_Lock.Unlock;
      Ada.Dispatching.Yield;
      delay 0.1;
      GNAT.Task_Lock.Unlock;
   end User;
   Users : array (1 .. 3) of User;
begin
   null;
end Nested_Lock;
