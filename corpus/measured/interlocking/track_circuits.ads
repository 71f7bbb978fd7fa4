with Railway; use Railway;

package Track_Circuits is
   task type Scanner (Where : Zone; Offset_Ms : Natural);
end Track_Circuits;
