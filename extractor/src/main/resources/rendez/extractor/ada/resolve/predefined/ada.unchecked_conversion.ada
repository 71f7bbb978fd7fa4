--  RM 13.9. Only the types are modelled, so the result is never known.
generic
   type Source (<>) is limited private;
   type Target (<>) is limited private;
function Ada.Unchecked_Conversion (S : Source) return Target;
