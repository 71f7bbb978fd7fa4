--  RM D.2.1.
package Ada.Dispatching is
   procedure Yield;
end Ada.Dispatching;

package body Ada.Dispatching is
   procedure Yield is
   begin
      delay 0.0;
   end Yield;
end Ada.Dispatching;
