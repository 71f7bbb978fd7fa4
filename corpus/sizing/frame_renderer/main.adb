--  Renders a short film. Each frame is shaded in strips, by tasks that live for that frame only.
--  At the end, writers send the film to one disk. Delays stand for the work.
with Ada.Real_Time; use Ada.Real_Time;
with Ada.Text_IO;

procedure Main is
   Frames : constant := 20;
   Strips : constant := 6;
   Reels  : constant := 4;

   task Disk is
      entry Write;
   end Disk;

   task body Disk is
   begin
      loop
         select
            accept Write do
               delay 0.030;
            end Write;
         or
            terminate;
         end select;
      end loop;
   end Disk;

   procedure Render_Frame is
      task type Shader;
      task Mixer;

      task body Shader is
      begin
         delay 0.040;
      end Shader;

      task body Mixer is
      begin
         for Track in 1 .. 4 loop
            delay 0.015;
         end loop;
      end Mixer;

      Shaders : array (1 .. Strips) of Shader;
   begin
      null;
   end Render_Frame;

   procedure Save_Film is
      task type Writer;

      task body Writer is
      begin
         delay 0.050;  --  compress
         Disk.Write;
      end Writer;

      Writers : array (1 .. Reels) of Writer;
   begin
      null;
   end Save_Film;

   Start    : constant Time := Clock;
   Rendered : Time;
begin
   for Frame in 1 .. Frames loop
      Render_Frame;
   end loop;
   Rendered := Clock;
   Save_Film;
   Ada.Text_IO.Put_Line ("frame" & Duration'Image (To_Duration (Rendered - Start) / Frames));
   Ada.Text_IO.Put_Line ("save" & Duration'Image (To_Duration (Clock - Rendered)));
end Main;
