with Ada.Numerics.Float_Random; use Ada.Numerics.Float_Random;
with Ada.Real_Time;             use Ada.Real_Time;
with Filters;
with Kalman;

--  Periodic sensors correct a navigation filter, which a periodic autopilot reads.
procedure Main is
   task Navigator is
      entry Correct (Measured : Float; Residual : out Float);
      entry Read (Uncertainty : out Float);
   end Navigator;

   task type Sensor (Period_In_Microseconds : Positive);
   task Autopilot;

   task body Navigator is
      State : Kalman.Estimate;
   begin
      loop
         select
            accept Correct (Measured : Float; Residual : out Float) do
               Kalman.Update (State, Measured, Residual);
               Kalman.Propagate (State, Noise => 0.01 + Measured);
            end Correct;
         or
            accept Read (Uncertainty : out Float) do
               Uncertainty := Kalman.Uncertainty (State);
            end Read;
         end select;
      end loop;
   end Navigator;

   task body Sensor is
      Period   : constant Time_Span := Microseconds (Period_In_Microseconds);
      Next     : Time := Clock;
      Noise    : Generator;
      Samples  : Filters.Signal (1 .. 4_000);
      Power    : Float;
      Residual : Float := 0.0;
   begin
      Reset (Noise);
      loop
         Next := Next + Period;
         delay until Next;
         for Sample of Samples loop
            Sample := Random (Noise) - 0.1 * Residual;
         end loop;
         Power := Filters.Smoothed_Power (Samples);
         Navigator.Correct (Power, Residual);
      end loop;
   end Sensor;

   task body Autopilot is
      Period      : constant Time_Span := Milliseconds (10);
      Next        : Time := Clock;
      Uncertainty : Float;
      Elevator    : Float := 0.0 with Volatile;
      Pitch, Rate : Float := 0.1;
   begin
      loop
         Next := Next + Period;
         delay until Next;
         Navigator.Read (Uncertainty);
         for Step in 1 .. 60_000 loop
            Rate := Rate + 1.0E-4 * (1.0 / (1.0 + Uncertainty) - 4.0 * Pitch - 0.7 * Rate);
            Pitch := Pitch + 1.0E-4 * Rate;
         end loop;
         Elevator := -Pitch;
      end loop;
   end Autopilot;

   Inertial  : Sensor (7_300);
   Air_Data  : Sensor (11_900);
   Satellite : Sensor (19_700);
begin
   null;
end Main;
