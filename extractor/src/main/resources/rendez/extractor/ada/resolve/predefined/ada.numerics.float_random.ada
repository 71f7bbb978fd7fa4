package Ada.Numerics.Float_Random is
   type Generator is null record;
   subtype Uniformly_Distributed is Float;

   function Random (Gen : Generator) return Float is (Float'Rendez_Fraction);
end Ada.Numerics.Float_Random;
