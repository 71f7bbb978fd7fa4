with Railway; use Railway;

--  One task makes every safety decision, so that no two can conflict.
package Interlocking is
   task Logic is
      entry Report_Occupancy (Where : Zone);
      entry Release_Route (Route : Route_Id);
      entry Set_Route (Route : Route_Id);
   end Logic;
end Interlocking;
