package body Pages is
   protected body Allocator is
      entry Allocate (Amount : Page_Count) when Wait_For_Pages'Count = 0 is
      begin
         if Amount <= Available then
            Available := Available - Amount;
         else
            Wanted := Amount;
            requeue Wait_For_Pages;
         end if;
      end Allocate;

      entry Wait_For_Pages (Amount : Page_Count) when Available >= Wanted is
      begin
         Available := Available - Amount;
      end Wait_For_Pages;

      procedure Free (Amount : Page_Count) is
      begin
         Available := Available + Amount;
      end Free;
   end Allocator;
end Pages;
