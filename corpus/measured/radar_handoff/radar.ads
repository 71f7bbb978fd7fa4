package Radar is
   task Track_File is
      entry Update;
      entry Snapshot;
   end Track_File;
end Radar;
