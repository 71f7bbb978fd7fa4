package body Gate is
   protected body Door is
      procedure Pass is null;
   end Door;
end Gate;
