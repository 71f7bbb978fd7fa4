pragma Task_Dispatching_Policy (FIFO_Within_Priorities);

with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions;
with Ada.Numerics.Float_Random;         use Ada.Numerics.Float_Random;
with Tracks;                            use Tracks;

procedure Main is
   --  Follows one aircraft, which reports every 20 seconds on average.
   task type Follower;

   task body Follower is
      Noise : Generator;
      Track : Track_Id;
   begin
      Reset (Noise);
      Track := Track_Id (1.0 + 399.0 * Random (Noise));
      loop
         delay Duration (-20.0 * Log (0.000_001 + Random (Noise)));  -- rendez: time exp(20s)
         Store.Update (Track, (Random (Noise), Random (Noise)));
      end loop;
   end Follower;

   Followers : array (Track_Id) of Follower;
begin
   null;
end Main;
