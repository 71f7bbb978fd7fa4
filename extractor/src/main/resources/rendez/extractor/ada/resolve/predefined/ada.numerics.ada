package Ada.Numerics is
   Pi : constant := 3.141_592_653_589_793;
   e  : constant := 2.718_281_828_459_045;
end Ada.Numerics;
