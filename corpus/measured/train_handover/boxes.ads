package Boxes is
   task West is
      entry Train_Waiting;
      entry Line_Clear;
   end West;

   task East is
      entry Is_Line_Clear;
      entry Shunt;
   end East;
end Boxes;
