package body Kalman is
   Transition : Matrix;

   function "*" (Left, Right : Matrix) return Matrix is
      Sum : Float;
   begin
      return Product : Matrix do
         for Row in Index loop
            for Column in Index loop
               Sum := 0.0;
               for K in Index loop
                  Sum := Sum + Left (Row, K) * Right (K, Column);
               end loop;
               Product (Row, Column) := Sum;
            end loop;
         end loop;
      end return;
   end "*";

   function Trace (Square : Matrix) return Float is
      Sum : Float := 0.0;
   begin
      for I in Index loop
         Sum := Sum + Square (I, I);
      end loop;
      return Sum;
   end Trace;

   procedure Update (State : in out Estimate; Measured : Float; Residual : out Float) is
      Spread : constant Float := Trace (Transition * State.Covariance * Transition);
   begin
      Residual := Measured - State.Error;
      State.Error := State.Error + Residual * Spread / (Spread + 1.0);
   end Update;

   procedure Propagate (State : in out Estimate; Noise : Float) is
   begin
      State.Covariance := Transition * State.Covariance * Transition;
      for I in Index loop
         State.Covariance (I, I) := State.Covariance (I, I) + Noise;
      end loop;
   end Propagate;

   function Uncertainty (State : Estimate) return Float is
     (Trace (State.Covariance * State.Covariance));
begin
   for Row in Index loop
      for Column in Index loop
         Transition (Row, Column) := 0.4 / Float (1 + abs (Row - Column))**2;
      end loop;
   end loop;
end Kalman;
