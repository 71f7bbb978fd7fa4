package Gate is
   protected Door is
      procedure Pass;
   end Door;
end Gate;
