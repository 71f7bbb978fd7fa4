with Railway;

package Point_Machines is
   task Controller is
      --  Returns once the points are detected in position and locked.
      entry Throw (Route : Railway.Route_Id);
   end Controller;
end Point_Machines;
