separate (Crossing)
task body Controller is
   type Position is (Raised, Lowered);
   Lanes    : constant := 2;
   Barriers : Position := Raised;
   Cars     : Natural range 0 .. Lanes := 0;
   Trains   : Natural := 0;
begin
   loop
      select
         when Cars = 0 =>
            accept Train_Approaches do
               case Barriers is
                  when Raised =>
                     delay Barrier_Travel;
                     Barriers := Lowered;
                  when Lowered =>
                     null;
               end case;
            end Train_Approaches;
            Trains := Trains + 1;
      or
         accept Train_Clears;
         Trains := Trains - 1;
         if Trains = 0 then
            delay Barrier_Travel;
            Barriers := Raised;
         end if;
      or
         when Barriers = Raised and Cars < Lanes and Train_Approaches'Count = 0 =>
            accept Car_Enters;
            Cars := Cars + 1;
      or
         accept Car_Leaves;
         Cars := Cars - 1;
      end select;
   end loop;
end Controller;
