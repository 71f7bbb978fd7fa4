package Gates with Pure is
   protected type Gate is
      entry Pass (Count : out Natural);
      procedure Open;
      function Is_Open return Boolean;
   private
      Opened : Boolean := False;
      Passed : Natural := 0;
   end Gate;
end Gates;
