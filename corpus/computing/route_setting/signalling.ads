with Layout; use Layout;

package Signalling is
   task Planner is
      entry Request (From, To : Section; Granted : out Boolean);
   end Planner;

   task Interlocking is
      entry Prove (Start : Section; Safe : out Boolean);
      entry Release (Start : Section);
   end Interlocking;
end Signalling;
