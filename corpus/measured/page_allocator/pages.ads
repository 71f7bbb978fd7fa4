package Pages is
   Total : constant := 6;
   subtype Page_Count is Natural range 0 .. Total;

   protected Allocator is
      entry Allocate (Amount : Page_Count);
      procedure Free (Amount : Page_Count);
   private
      entry Wait_For_Pages (Amount : Page_Count);
      Available : Page_Count := Total;
      Wanted    : Page_Count := 0;
   end Allocator;
end Pages;
