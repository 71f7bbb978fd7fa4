package body Gates is
   protected body Gate is
      entry Pass (Count : out Natural) when Is_Open is
      begin
         Passed := Passed + 1; Count := Passed;
      end Pass;
      procedure Open is begin if Is_Open then return; end if; Opened := True; end Open;
      function Is_Open return Boolean is (Opened);
   end Gate;
end Gates;
