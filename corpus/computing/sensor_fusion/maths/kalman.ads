package Kalman is
   type Index is range 1 .. 106;
   type Matrix is array (Index, Index) of Float;

   type Estimate is record
      Covariance : Matrix := (others => (others => 1.0));
      Error      : Float := 0.0;
   end record;

   --  Takes in a measurement, and says how far it was from the estimate.
   procedure Update (State : in out Estimate; Measured : Float; Residual : out Float);

   --  Moves the covariance one step on, under that much process noise.
   procedure Propagate (State : in out Estimate; Noise : Float);

   function Uncertainty (State : Estimate) return Float;
end Kalman;
