package Flight_Plans is
   task Store is
      entry File_Optimal;
      entry Use_Stored;
   end Store;
end Flight_Plans;
