package Crossing is
   task Controller is
      entry Train_Approaches;
      entry Train_Clears;
      entry Car_Enters;
      entry Car_Leaves;
   end Controller;
end Crossing;
