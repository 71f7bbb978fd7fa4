with Ada.Real_Time; use Ada.Real_Time;

package Schedule is
   Epoch : constant Time := Clock + Milliseconds (50);
end Schedule;
