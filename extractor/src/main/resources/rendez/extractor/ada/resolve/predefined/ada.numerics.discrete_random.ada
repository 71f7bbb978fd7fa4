generic
   type Result_Subtype is (<>);
package Ada.Numerics.Discrete_Random is
   type Generator is null record;

   function Random
     (Gen   : Generator;
      First : Result_Subtype := Result_Subtype'First;
      Last  : Result_Subtype := Result_Subtype'Last) return Result_Subtype
   is (Result_Subtype'Rendez_Pick (First, Last));
end Ada.Numerics.Discrete_Random;
