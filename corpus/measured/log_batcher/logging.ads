package Logging is
   procedure Put_Line (Text : String);
end Logging;
