with Dice;

procedure Main is
   type Seat is mod 5;

   protected type Fork is
      entry Pick_Up;
      procedure Put_Down;
   private
      In_Use : Boolean := False;
   end Fork;

   protected body Fork is
      entry Pick_Up when not In_Use is
      begin
         In_Use := True;
      end Pick_Up;

      procedure Put_Down is
      begin
         In_Use := False;
      end Put_Down;
   end Fork;

   Forks : array (Seat) of Fork;

   task type Philosopher (Place : Seat);

   task body Philosopher is
      First  : constant Seat := Seat'Min (Place, Place + 1);
      Second : constant Seat := Seat'Max (Place, Place + 1);
   begin
      loop
         delay Dice.Exp (0.025);  -- rendez: time exp(25ms)
         Forks (First).Pick_Up;
         Forks (Second).Pick_Up;
         delay Dice.Exp (0.015);  -- rendez: time exp(15ms)
         Forks (Second).Put_Down;
         Forks (First).Put_Down;
      end loop;
   end Philosopher;

   Aristotle : Philosopher (0);
   Hypatia   : Philosopher (1);
   Kant      : Philosopher (2);
   Plato     : Philosopher (3);
   Spinoza   : Philosopher (4);
begin
   null;
end Main;
