with System;

package GNAT.Semaphores is
   Default_Ceiling : constant System.Priority := System.Default_Priority;

   protected type Counting_Semaphore (Initial_Value : Natural; Ceiling : System.Priority)
     with Priority => Ceiling
   is
      entry Seize;
      procedure Release;
   private
      Permits : Natural := Initial_Value;
   end Counting_Semaphore;

   protected type Binary_Semaphore (Initially_Available : Boolean; Ceiling : System.Priority)
     with Priority => Ceiling
   is
      entry Seize;
      procedure Release;
   private
      Free : Boolean := Initially_Available;
   end Binary_Semaphore;
end GNAT.Semaphores;

package body GNAT.Semaphores is
   protected body Counting_Semaphore is
      entry Seize when Permits > 0 is
      begin
         Permits := Permits - 1;
      end Seize;

      procedure Release is
      begin
         Permits := Permits + 1;
      end Release;
   end Counting_Semaphore;

   protected body Binary_Semaphore is
      entry Seize when Free is
      begin
         Free := False;
      end Seize;

      procedure Release is
      begin
         Free := True;
      end Release;
   end Binary_Semaphore;
end GNAT.Semaphores;
