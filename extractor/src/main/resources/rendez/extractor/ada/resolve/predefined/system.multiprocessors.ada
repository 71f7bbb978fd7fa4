package System.Multiprocessors is
   type CPU_Range is range 0 .. 65_535;
   subtype CPU is CPU_Range range 1 .. CPU_Range'Last;
   Not_A_Specific_CPU : constant CPU_Range := 0;
end System.Multiprocessors;
